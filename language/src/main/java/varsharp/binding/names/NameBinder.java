package varsharp.binding.names;

import java.util.List;
import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.FunctionContext;
import varsharp.binding.context.LocalScope;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Receiver;
import varsharp.binding.context.Term;
import varsharp.binding.values.ConstantBinder;
import varsharp.binding.variables.CaptureRules;
import varsharp.binding.variables.LocalScopes;
import varsharp.binding.variables.ThisBinder;
import varsharp.binding.variables.VariableRules;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.DeclarationWarning;
import varsharp.diagnostics.Diagnostics;
import varsharp.lookup.Lookup;
import varsharp.symbols.ExtensionMember;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.Symbol;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VariableSymbol;
import varsharp.syntax.Expr.Base;
import varsharp.syntax.Expr.MemberAccess;
import varsharp.syntax.Expr.Name;
import varsharp.syntax.Expr.This;
import varsharp.syntax.Expr.TypeName;
import varsharp.syntax.Feature;
import varsharp.syntax.Identifier;
import varsharp.syntax.Syntax;
import varsharp.syntax.TypeSyntax;

/** Simple names and {@code nameof}. */
public final class NameBinder extends ExpressionTopic {
    /** What follows a name. */
    public enum Position {
        PLAIN,
        INVOKED,
        BEFORE_DOT
    }

    private final CaptureRules captureRules;
    private final ConstantBinder constantBinder;
    private final LocalBinder localBinder;
    private final LocalScopes localScopes;
    private final MemberBinder memberBinder;
    private final ThisBinder thisBinder;
    private final VariableRules variableRules;

    public NameBinder(
            BindingContext context,
            Operands operands,
            CaptureRules captureRules,
            ConstantBinder constantBinder,
            LocalBinder localBinder,
            LocalScopes localScopes,
            MemberBinder memberBinder,
            ThisBinder thisBinder,
            VariableRules variableRules) {
        super(context, operands);
        this.captureRules = captureRules;
        this.constantBinder = constantBinder;
        this.localBinder = localBinder;
        this.localScopes = localScopes;
        this.memberBinder = memberBinder;
        this.thisBinder = thisBinder;
        this.variableRules = variableRules;
    }

    public Term bind(Name syntax, Position position) {
        String name = syntax.name().text();
        FieldSymbol backing =
                syntax.name().is("field") && syntax.typeArguments().isEmpty() ? backingField() : null;
        if (backing != null) {
            warnOfHiddenField(syntax.span());
            return Term.of(BoundNodes.field(
                    syntax.span(), backing.isStatic() ? null : thisBinder.self(syntax.span()), backing));
        }
        LocalScope holder = context.scope().scopeOf(name);
        ParameterSymbol unavailable = holder == null ? receiverOfStaticMember(name) : null;
        if (unavailable != null) {
            return orItsType(
                    syntax,
                    unavailable.type(),
                    position,
                    () -> Term.of(
                            context.mentions().isInNameof()
                                    ? new Expr.Default(syntax.span(), unavailable.type())
                                    : error(BindingProblem.RECEIVER_IN_STATIC, syntax.span(), name)));
        }
        if (holder != null && (syntax.typeArguments().isEmpty() || holder.symbol(name) instanceof MethodSymbol)) {
            return bindLocal(syntax, holder, position);
        }
        Lookup lookup = outerScope().lookupName(name, syntax.typeArguments().size(), position == Position.INVOKED);
        ParameterSymbol primary = primaryParameter(name, lookup);
        if (primary != null) {
            return orItsType(syntax, primary.type(), position, () -> Term.of(capturePrimary(syntax.span(), primary)));
        }
        if (!lookup.isFound()) {
            reportNotFound(syntax, lookup, holder != null);
            return Term.of(BoundNodes.invalid(syntax.span()));
        }
        Receiver receiver = new Receiver.Implicit(lookup.owner());
        Supplier<Term> member =
                () -> memberBinder.found(syntax.span(), syntax.name(), syntax.typeArguments(), receiver, lookup);
        return !lookup.isMethodGroup() && lookup.symbol() instanceof MemberSymbol symbol
                ? orItsType(syntax, symbol.type(), position, member)
                : member.get();
    }

    /** What the keyword {@code field} means here; null where it is an ordinary name. */
    private FieldSymbol backingField() {
        return context.isInPropertyAccessor() && outerScope().isAtLeast(Feature.FIELD_KEYWORD.version())
                ? context.member().associated().storage()
                : null;
    }

    private void warnOfHiddenField(Span keyword) {
        Lookup lookup = outerScope().lookupName("field", 0, false);
        ParameterSymbol parameter = primaryParameter("field", lookup);
        if (parameter != null || lookup.isFound()) {
            report(DeclarationWarning.FIELD_KEYWORD_HIDES, keyword, parameter != null ? parameter : lookup.symbol());
        }
    }

    private ParameterSymbol receiverOfStaticMember(String name) {
        ExtensionMember member =
                context.member() == null ? null : context.member().extensionMember();
        return member != null && member.receiver().name().equals(name) ? member.receiver() : null;
    }

    private void reportNotFound(Name syntax, Lookup lookup, boolean isLocal) {
        String name = syntax.name().text();
        if (isLocal) {
            report(BindingProblem.VARIABLE_WITH_TYPE_ARGUMENTS, syntax.span(), name);
        } else if (!lookup.isMissing()) {
            lookup.report(syntax.span(), context.diagnostics());
        } else if (name.equals("Finalize") && thisBinder.hasThis()) {
            report(BindingProblem.FINALIZER_CALLED, syntax.span());
        } else if (localScopes.latest(name) != null) {
            reportWithDeclaration(
                    BindingProblem.NAME_NOT_FOUND,
                    syntax.span(),
                    localScopes.latest(name),
                    "the scope of this declaration has ended");
        } else if (context.program().isTopLevelName(name)) {
            report(BindingProblem.TOP_LEVEL_NAME_ELSEWHERE, syntax.span(), name);
        } else if (!outerScope().reportUnsupported(null, name, syntax.span(), context.diagnostics())) {
            report(BindingProblem.NAME_NOT_FOUND, syntax.span(), name);
        }
    }

    private Term orItsType(Name syntax, TypeSymbol type, Position position, Supplier<Term> value) {
        if (position == Position.BEFORE_DOT
                && type != null
                && type.name().equals(syntax.name().text())) {
            TypeSyntax asType = new TypeSyntax.Named(syntax.span(), null, syntax.name(), List.of());
            if (outerScope().bindNamespaceOrType(asType, new Diagnostics()) == type) {
                return new Term.TypeOrValue(syntax.span(), type, value);
            }
        }
        return value.get();
    }

    private Term bindLocal(Name syntax, LocalScope holder, Position position) {
        Span span = syntax.span();
        Symbol symbol = holder.symbol(syntax.name().text());
        context.mentions().mention(span, symbol);
        return switch (symbol) {
            case VariableSymbol variable ->
                orItsType(
                        syntax, variable.type(), position, () -> Term.of(variable(span, variable, holder.function())));
            case MethodSymbol function -> {
                if (!function.isStatic()) {
                    captureRules.checkStaticCapture(span, function.name(), holder.function());
                }
                yield memberBinder.methods(
                        span, syntax.name(), syntax.typeArguments(), new Receiver.Implicit(null), List.of(function));
            }
            case null, default ->
                Term.of(rangeVariable(value(holder.rangeVariable(syntax.name().text())), span));
        };
    }

    private Expr rangeVariable(Expr access, Span span) {
        Expr use = access instanceof Expr.Property carried
                ? BoundNodes.property(span, carried.receiver(), carried.property())
                : access;
        variableRules.markRangeVariable(use);
        return use;
    }

    private Expr variable(Span span, VariableSymbol variable, FunctionContext owner) {
        if (variable instanceof LocalSymbol local) {
            if (local.isConst() && local.type() == null) {
                localBinder.evaluateEarly(local);
            }
            if (span.start() < local.span().start() || local.type() == null) {
                // Whether it is read or written, one error is enough for this local.
                return BoundNodes.invalid(
                        span,
                        BoundNodes.assign(
                                span, new Expr.Variable(span, PseudoType.ERROR, local), usedTooEarly(span, local)));
            }
            if (local.isConst()) {
                return constantBinder.local(span, local);
            }
        }
        if (variable instanceof ParameterSymbol parameter
                && owner.method() != null
                && owner.method().has(Trait.PRIMARY)) {
            // A parameter that members use lives in its field from the start, so the initializers must use that too.
            FieldSymbol captured = owner.method().containingType().captureField(parameter);
            if (captured != null) {
                return BoundNodes.field(span, thisBinder.self(span), captured);
            }
        }
        if (owner != function() && !context.mentions().isInNameof()) {
            captureRules.checkCapture(span, variable, owner);
        }
        Expr use = BoundNodes.read(variable, span);
        return owner.isQueryClause() && variable instanceof ParameterSymbol ? rangeVariable(use, span) : use;
    }

    private Expr usedTooEarly(Span span, LocalSymbol local) {
        if (span.start() > local.span().start()) {
            if (context.diagnostics().hasErrors() && local.kind() == LocalKind.PATTERN) {
                return BoundNodes.invalid(span);
            }
            if (local.kind() == LocalKind.OUT_VARIABLE) {
                return error(BindingProblem.OUT_VARIABLE_IN_OWN_CALL, span, local);
            }
        } else {
            Lookup hidden = outerScope().lookupName(local.name(), 0, false);
            if (hidden.isFound() && !hidden.isMethodGroup() && hidden.symbol() instanceof FieldSymbol field) {
                return error(BindingProblem.LOCAL_BEFORE_DECLARATION_HIDES_FIELD, span, local, field);
            }
        }
        reportWithDeclaration(BindingProblem.LOCAL_BEFORE_DECLARATION, span, local, "it is declared here");
        return BoundNodes.invalid(span);
    }

    /** The primary constructor's parameter that a name means in a member's body, where members hide it; or null. */
    private ParameterSymbol primaryParameter(String name, Lookup lookup) {
        for (NamedType type = outerScope().containingType();
                type != null && !type.isLibrary();
                type = type.containingType()) {
            if (lookup.isFound() && lookup.owner() == type) {
                return null;
            }
            // A constant may be needed before the members are known, but then only a name that means nothing else can
            // be this.
            MethodSymbol constructor = type.isRecord() || (context.member() == null && lookup.isFound())
                    ? null
                    : type.primaryConstructor();
            if (constructor != null) {
                for (ParameterSymbol parameter : constructor.parameters()) {
                    if (parameter.name().equals(name)) {
                        return parameter;
                    }
                }
            }
        }
        return null;
    }

    private Expr capturePrimary(Span span, ParameterSymbol parameter) {
        if (context.mentions().isInNameof()) {
            return new Expr.Default(span, parameter.type());
        }
        if (context.member() == null
                || !thisBinder.hasThis()
                || context.member().isConstructor()
                || context.member().containingType() != ((MemberSymbol) parameter.owner()).containingType()) {
            return error(BindingProblem.PRIMARY_PARAMETER_UNAVAILABLE, span, parameter);
        }
        if (parameter.isRef()) {
            return error(
                    BindingProblem.PRIMARY_REF_PARAMETER_CAPTURED,
                    span,
                    parameter,
                    parameter.refKind().keyword());
        }
        if (parameter.type().isRefLike()) {
            return error(BindingProblem.PRIMARY_REF_STRUCT_CAPTURED, span, parameter);
        }
        NamedType type = context.member().containingType();
        if (type.isValueType() && function().parent() != null) {
            return error(BindingProblem.PRIMARY_STRUCT_PARAMETER_CAPTURED, span, parameter);
        }
        return BoundNodes.field(span, thisBinder.self(span), type.capture(parameter));
    }

    public Expr nameof(Span span, Syntax argument) {
        Term term = context.mentions().inNameof(() -> term(argument));
        context.mentions().markUnevaluated(span);
        Identifier last = switch (argument) {
            case Name name -> name.name();
            case MemberAccess access -> access.name();
            default -> null;
        };
        if (last == null) {
            report(BindingProblem.NO_NAME, argument.span());
            return abandon(span, asValue(term));
        }
        if (term instanceof Term.Methods group
                && !group.operand().typeArguments().isEmpty()) {
            return error(BindingProblem.NAME_OF_CONSTRUCTED_METHOD, argument.span());
        }
        for (Syntax part = argument; part instanceof MemberAccess access; part = access.target()) {
            if (!isNamePart(access.target())) {
                return error(BindingProblem.NAME_OF_COMPUTED, access.target().span());
            }
        }
        return stringLiteral(span, last.text());
    }

    private static boolean isNamePart(Syntax syntax) {
        return switch (syntax) {
            case Name _, MemberAccess _, TypeName _, This _, Base _ -> true;
            default -> false;
        };
    }
}
