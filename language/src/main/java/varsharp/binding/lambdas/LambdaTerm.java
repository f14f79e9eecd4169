package varsharp.binding.lambdas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.LocalScope;
import varsharp.binding.context.Topic;
import varsharp.binding.context.Types;
import varsharp.binding.context.UnboundLambda;
import varsharp.binding.statements.FunctionBinder;
import varsharp.binding.statements.JumpBinder;
import varsharp.binding.values.ConstantBinder;
import varsharp.bound.Expr;
import varsharp.checks.LocalFunctions;
import varsharp.declarations.Attributes;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.RefProblem;
import varsharp.lookup.Scope;
import varsharp.resolution.Operand;
import varsharp.symbols.Edition;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.RefKind;
import varsharp.symbols.ScopePromises;
import varsharp.symbols.Signature;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.LambdaKind;
import varsharp.syntax.Identifier;
import varsharp.syntax.Modifier;
import varsharp.syntax.Parameter;

/**
 * Tries a lambda with the delegate types that its context offers.
 *
 * <p>The body is bound once for each list of parameter types that is tried, with the returned values left unconverted.
 * Inference, every overload and the final conversion share that one binding, so nesting does not multiply the work.
 */
final class LambdaTerm extends Topic implements UnboundLambda {

    private final varsharp.syntax.Expr.Lambda syntax;
    private final LocalScope scope;
    private final List<RefKind> refKinds;
    private final List<TypeSymbol> parameterTypes;
    private final TypeSymbol writtenReturnType;

    /** The parameters as declared if one is optional or {@code params}, which only an inferred delegate type keeps. */
    private final List<ParameterSymbol> omissibleParameters;

    private final Map<List<?>, LambdaBody> bodies = new LinkedHashMap<>();
    private final Map<NamedType, Boolean> verdicts = new LinkedHashMap<>();

    /** What stands for the lambda once its errors have been reported. */
    private Expr failed;

    private final ConstantBinder constantBinder;
    private final ExpressionTreeRules expressionTreeRules;
    private final FunctionBinder functionBinder;
    private final JumpBinder jumpBinder;

    LambdaTerm(
            BindingContext context,
            ConstantBinder constantBinder,
            ExpressionTreeRules expressionTreeRules,
            FunctionBinder functionBinder,
            JumpBinder jumpBinder,
            varsharp.syntax.Expr.Lambda syntax) {
        super(context);
        this.constantBinder = constantBinder;
        this.expressionTreeRules = expressionTreeRules;
        this.functionBinder = functionBinder;
        this.jumpBinder = jumpBinder;
        this.syntax = syntax;
        this.scope = context.scope();
        List<RefKind> kinds = new ArrayList<>();
        List<TypeSymbol> written = new ArrayList<>();
        for (Parameter parameter : syntax.parameters()) {
            kinds.add(Scope.refKindOf(parameter.modifiers()));
            if (parameter.type() != null) {
                written.add(bindType(parameter.type()));
            }
        }
        boolean hasList = syntax.kind() != LambdaKind.ANONYMOUS_METHOD_WITHOUT_PARAMETERS;
        refKinds = hasList ? kinds : null;
        parameterTypes = hasList && written.size() == kinds.size() ? written : null;
        writtenReturnType = syntax.returnType() == null
                ? null
                : outerScope().bindReturnType(syntax.returnType(), context.diagnostics());
        omissibleParameters = declareOmissibleParameters();
    }

    private List<ParameterSymbol> declareOmissibleParameters() {
        for (Parameter parameter : syntax.parameters()) {
            Span params = parameter.modifiers().spanOf(Modifier.PARAMS);
            if (params == null && parameter.defaultValue() == null) {
                continue;
            }
            if (syntax.kind() == LambdaKind.LAMBDA && parameterTypes == null) {
                report(
                        params == null
                                ? DeclarationProblem.DEFAULT_WITHOUT_TYPE
                                : DeclarationProblem.PARAMS_WITHOUT_TYPE,
                        params == null ? parameter.name().span() : params,
                        parameter.name());
            } else if (syntax.kind() != LambdaKind.LAMBDA) {
                report(
                        params == null ? DeclarationProblem.DEFAULT_NOT_ALLOWED : DeclarationProblem.PARAMS_NOT_ALLOWED,
                        params == null ? equalsSign(parameter) : params);
            } else if (!parameterTypes.contains(PseudoType.ERROR)) {
                return LocalFunctions.declareLambdaParameters(
                        syntax, outerScope(), constantBinder.defaultValues(), context.diagnostics());
            }
        }
        return null;
    }

    @Override
    public Span span() {
        return syntax.span();
    }

    @Override
    public Operand operand() {
        return this;
    }

    @Override
    public List<RefKind> refKinds() {
        return refKinds;
    }

    @Override
    public List<TypeSymbol> parameterTypes() {
        return parameterTypes;
    }

    @Override
    public boolean isAsync() {
        return syntax.modifiers().has(Modifier.ASYNC);
    }

    @Override
    public List<Operand> returns(List<TypeSymbol> types) {
        if (writtenReturnType != null) {
            TypeSymbol result = isAsync() ? Types.asyncResult(writtenReturnType, types()) : writtenReturnType;
            return result == null || result.isVoid() ? List.of() : List.of(Operand.of(result));
        }
        return body(refKinds == null ? List.of() : types, refKinds == null ? List.of() : refKinds, returnRefKind())
                .returns();
    }

    @Override
    public boolean fits(NamedType delegate) {
        Boolean verdict = verdicts.get(delegate);
        if (verdict == null) {
            MethodSymbol invoke = delegate.delegateInvoke();
            verdict = hasReturnTypeOf(invoke) && body(invoke).fits(invoke.returnType());
            verdicts.put(delegate, verdict);
        }
        return verdict;
    }

    private boolean hasReturnTypeOf(MethodSymbol invoke) {
        return writtenReturnType == null || writtenReturnType.isSameAs(invoke.returnType());
    }

    @Override
    public TypeSymbol naturalType() {
        if (parameterTypes == null) {
            return null;
        }
        TypeSymbol result = writtenReturnType != null
                ? writtenReturnType
                : resolver().inference().returnType(this, parameterTypes);
        if (result == null) {
            return null;
        }
        List<ParameterSymbol> parameters =
                omissibleParameters == null ? parameters(parameterTypes, refKinds) : omissibleParameters;
        return types().delegateFor(new Signature(returnRefKind(), result, parameters));
    }

    /** How the lambda returns when no delegate type says: as its return type or its expression body shows. */
    private RefKind returnRefKind() {
        if (syntax.returnType() != null) {
            return Scope.refKindOf(syntax.returnType());
        }
        return syntax.body().expression() instanceof varsharp.syntax.Expr.Ref ? RefKind.REF : RefKind.NONE;
    }

    private LambdaBody body(MethodSymbol invoke) {
        List<RefKind> kinds = new ArrayList<>();
        for (ParameterSymbol parameter : invoke.parameters()) {
            boolean isWritten = refKinds != null && parameter.ordinal() < refKinds.size();
            kinds.add(
                    isWritten && resolver().overloads().passesOn(parameter.refKind(), refKinds.get(parameter.ordinal()))
                            ? refKinds.get(parameter.ordinal())
                            : parameter.refKind());
        }
        return body(Types.ofParameters(invoke), kinds, invoke.returnRefKind());
    }

    private LambdaBody body(List<TypeSymbol> given, List<RefKind> kinds, RefKind returnRefKind) {
        List<TypeSymbol> types = parameterTypes != null ? parameterTypes : List.copyOf(given);

        List<?> key = List.of(types, kinds, returnRefKind);
        LambdaBody body = bodies.get(key);
        if (body == null) {
            body = new LambdaBody(
                    context,
                    functionBinder,
                    jumpBinder,
                    syntax,
                    scope,
                    new Signature(returnRefKind, null, parameters(types, kinds)));
            body.bind(context.mayBindLambda(scope, span()));
            bodies.put(key, body);
        }
        return body;
    }

    private static ParameterSymbol.Options scopeOf(Parameter written) {
        return ParameterSymbol.Options.ofScope(
                written.modifiers().has(Modifier.SCOPED),
                Attributes.find(written.attributes(), Attributes.UNSCOPED_REF) != null);
    }

    private List<ParameterSymbol> parameters(List<TypeSymbol> types, List<RefKind> kinds) {
        List<ParameterSymbol> parameters = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            Identifier name = refKinds == null
                    ? new Identifier(syntax.arrowSpan(), "<unnamed" + i + ">")
                    : syntax.parameters().get(i).name();
            parameters.add(new ParameterSymbol(
                    name.text(),
                    types.get(i),
                    kinds.get(i),
                    i,
                    name.span(),
                    refKinds == null
                            ? ParameterSymbol.Options.NONE
                            : scopeOf(syntax.parameters().get(i))));
        }
        return parameters;
    }

    @Override
    public boolean alwaysFails() {
        for (LambdaBody body : bodies.values()) {
            if (!body.hasErrors()) {
                return false;
            }
        }
        return !bodies.isEmpty();
    }

    @Override
    public Expr convertTo(NamedType target) {
        NamedType delegate = resolver().conversions().delegateOf(target);
        MethodSymbol invoke = delegate.delegateInvoke();
        if (!checkParameters(delegate, invoke)) {
            return abandon();
        }
        Expr lambda = body(invoke).finish(delegate);
        ParameterSymbol loose = lambda instanceof Expr.Lambda made
                ? ScopePromises.broken(invoke, made.function().method())
                : null;
        if (loose != null) {
            report(RefProblem.DELEGATE_DROPS_SCOPED, span(), loose, delegate);
        }
        if (delegate == target) {
            return lambda;
        }
        expressionTreeRules.check(syntax, body(invoke).functionContext(), lambda);
        // In that edition a tree has no nodes.
        if (types().edition() == Edition.V1) {
            return BoundNodes.create(span(), target.constructors().getFirst(), lambda);
        }
        Expr description =
                new TreeDescription(context, span()).of(lambda, body(invoke).functionContext());
        return BoundNodes.create(span(), target.constructors().getFirst(), lambda, description);
    }

    private boolean checkParameters(NamedType delegate, MethodSymbol invoke) {
        List<ParameterSymbol> wanted = invoke.parameters();
        int errors = context.diagnostics().errorCount();
        if (!hasReturnTypeOf(invoke)) {
            report(BindingProblem.LAMBDA_RETURN_TYPE, span(), delegate);
            return false;
        }
        if (refKinds != null && refKinds.size() != wanted.size()) {
            report(BindingProblem.LAMBDA_PARAMETER_COUNT, span(), delegate, refKinds.size());
            return false;
        }
        for (ParameterSymbol parameter : wanted) {
            if (refKinds != null) {
                checkParameter(parameter);
            } else if (parameter.refKind() == RefKind.OUT) {
                report(BindingProblem.ANONYMOUS_METHOD_NEEDS_PARAMETERS, span(), delegate);
                break;
            }
        }
        boolean fit = context.diagnostics().errorCount() == errors;
        if (!fit && parameterTypes != null) {
            report(BindingProblem.LAMBDA_PARAMETERS, span(), delegate);
        }
        return fit;
    }

    private void checkParameter(ParameterSymbol wanted) {
        int index = wanted.ordinal();
        Span name = syntax.parameters().get(index).name().span();
        if (parameterTypes != null && !parameterTypes.get(index).isSameAs(wanted.type())) {
            report(BindingProblem.LAMBDA_PARAMETER_TYPE, name, index + 1, parameterTypes.get(index), wanted.type());
        } else if (resolver().overloads().passesOn(wanted.refKind(), refKinds.get(index))) {
            return;
        } else if (wanted.isRef()) {
            report(
                    BindingProblem.LAMBDA_PARAMETER_NEEDS_MODIFIER,
                    name,
                    index + 1,
                    wanted.refKind().keyword());
        } else {
            report(
                    BindingProblem.LAMBDA_PARAMETER_HAS_MODIFIER,
                    name,
                    index + 1,
                    refKinds.get(index).keyword());
        }
    }

    @Override
    public void explainMismatch(TypeSymbol expected) {
        int errors = context.diagnostics().errorCount();
        NamedType target =
                resolver().conversions().delegateOf(expected) == null ? rejectedDelegate() : (NamedType) expected;
        if (target == null) {
            report(BindingProblem.LAMBDA_TO_NON_DELEGATE, span(), expected);
            return;
        }
        failed = BoundNodes.invalid(span(), convertTo(target));
        if (context.diagnostics().errorCount() == errors) {
            report(BindingProblem.LAMBDA_RETURNS_NOTHING, syntax.arrowSpan(), target);
        }
    }

    /** The first delegate type, from any overload, that has the lambda's parameters but does not suit its body. */
    private NamedType rejectedDelegate() {
        for (Map.Entry<NamedType, Boolean> verdict : verdicts.entrySet()) {
            if (!verdict.getValue()) {
                return verdict.getKey();
            }
        }
        return null;
    }

    @Override
    public Expr abandon() {
        if (failed == null) {
            int count = refKinds == null ? 0 : refKinds.size();
            LambdaBody body = alwaysFails()
                    ? bodies.values().iterator().next()
                    : body(
                            Collections.nCopies(count, PseudoType.ERROR),
                            count == 0 ? List.of() : refKinds,
                            RefKind.NONE);
            failed = body.abandon();
        }
        return failed;
    }

    private static Span equalsSign(Parameter parameter) {
        Span name = parameter.name().span();
        int at = name.file().text().indexOf('=', name.end());
        return name.file().span(at, at + 1);
    }
}
