package varsharp.binding.statements;

import java.util.List;
import varsharp.api.Span;
import varsharp.binding.calls.AwaitBinder;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Region;
import varsharp.binding.context.Term;
import varsharp.binding.context.UnboundLambda;
import varsharp.binding.names.LocalBinder;
import varsharp.binding.operators.DeconstructionBinder;
import varsharp.binding.variables.ExpressionVariables;
import varsharp.binding.variables.LocalScopes;
import varsharp.binding.variables.VariableRules;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.diagnostics.BindingProblem;
import varsharp.lookup.Scope;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VersionRule;
import varsharp.syntax.Designation;
import varsharp.syntax.Expr.Declaration;
import varsharp.syntax.Expr.Tuple;
import varsharp.syntax.Identifier;
import varsharp.syntax.Stmt.ForEach;
import varsharp.syntax.Syntax;
import varsharp.syntax.TypeSyntax;

/** The {@code foreach} statement. */
public final class ForEachBinder extends ExpressionTopic {

    private final AwaitBinder awaitBinder;
    private final DeconstructionBinder deconstructionBinder;
    private final EnumerationBinder enumerationBinder;
    private final LocalBinder localBinder;
    private final LocalScopes localScopes;
    private final NestedStatements nestedStatements;
    private final VariableRules variableRules;

    public ForEachBinder(
            BindingContext context,
            Operands operands,
            AwaitBinder awaitBinder,
            DeconstructionBinder deconstructionBinder,
            EnumerationBinder enumerationBinder,
            LocalBinder localBinder,
            LocalScopes localScopes,
            NestedStatements nestedStatements,
            VariableRules variableRules) {
        super(context, operands);
        this.awaitBinder = awaitBinder;
        this.deconstructionBinder = deconstructionBinder;
        this.enumerationBinder = enumerationBinder;
        this.localBinder = localBinder;
        this.localScopes = localScopes;
        this.nestedStatements = nestedStatements;
        this.variableRules = variableRules;
    }

    Stmt bind(ForEach syntax) {
        if (syntax.isAwait()) {
            awaitBinder.checkAllowed(syntax.span());
        }
        localScopes.enterScope();
        localScopes.declareIn(syntax.collection());
        Enumeration items = enumerationBinder.bind(collection(syntax), syntax.isAwait());
        if (items.source().type().isRefLike()
                && !follows(VersionRule.REFS_BETWEEN_SUSPENSIONS)
                && (function().method().isAsync() || function().yieldType() != null)) {
            report(
                    BindingProblem.REF_STRUCT_ENUMERATOR_SUSPENDED,
                    syntax.keywordSpan(),
                    items.source().type());
        }
        List<LocalSymbol> shared = context.scope().locals();
        localScopes.enterScope();
        Stmt start = start(syntax, items.current());
        Region region = function().enterLoop();
        Stmt body = nestedStatements.embedded(syntax.body());
        function().leave();
        List<LocalSymbol> locals = localScopes.leaveScope();
        if (!follows(VersionRule.FRESH_FOREACH_VARIABLE)
                && start instanceof Stmt.Declare variable
                && !variable.local().isRef()) {
            shared.add(variable.local());
            locals = List.of();
            start = BoundNodes.evaluate(BoundNodes.assign(
                    start.span(), BoundNodes.read(variable.local(), start.span()), variable.initializer()));
        }
        return localScopes.leaveScope(syntax.span(), List.of(items.loop(syntax.span(), locals, start, body, region)));
    }

    private Expr collection(ForEach syntax) {
        Term term = operand(syntax.collection());
        if (term.isNull()) {
            return error(BindingProblem.NULL_NOT_VALID, term.span());
        }
        if (term instanceof Term.Methods || term instanceof UnboundLambda) {
            report(BindingProblem.FOREACH_ON_FUNCTION, term.span(), term.description());
            return abandon(term.span(), term);
        }
        return natural(term);
    }

    private Stmt start(ForEach syntax, Expr current) {
        Span span = syntax.variable().span();
        if (syntax.variable() instanceof Declaration declaration
                && declaration.designation() instanceof Designation.Single single) {
            return variable(syntax, span, declaration.type(), single.name(), current);
        }
        if (syntax.variable() instanceof Declaration declaration
                && declaration.designation() instanceof Designation.Discard) {
            return variable(
                    syntax,
                    span,
                    declaration.type(),
                    new Identifier(declaration.designation().span(), "_"),
                    current);
        }
        new ExpressionVariables((name, _) -> localScopes.declare(name, RefKind.NONE, LocalKind.FOREACH))
                .find(syntax.variable());
        if (!declaresAll(syntax.variable())) {
            report(BindingProblem.FOREACH_MUST_DECLARE, span);
        }
        return BoundNodes.evaluate(deconstructionBinder.bind(span, syntax.variable(), () -> Term.of(current), false));
    }

    private boolean declaresAll(Syntax target) {
        if (target instanceof Tuple tuple) {
            return tuple.elements().stream().allMatch(element -> declaresAll(element.value()));
        }
        return target instanceof Declaration || isUndeclared(target, "_");
    }

    private Stmt variable(ForEach syntax, Span span, TypeSyntax written, Identifier name, Expr current) {
        LocalSymbol local = localScopes.declare(name, Scope.refKindOf(written), LocalKind.FOREACH);
        TypeSymbol declared = localScopes.declaredType(written);
        localScopes.define(name, declared == null ? current.type() : declared);
        if (((Declaration) syntax.variable()).isScoped()) {
            localScopes.restrict(local, written.span());
        }
        Expr value = current;
        if (local.isRef()) {
            localBinder.checkRefLocalAllowed(local);
            if (current instanceof Expr.Variable && !current.type().isError()) {
                report(BindingProblem.NOT_A_VARIABLE, current.span());
            } else {
                value = variableRules.realias(Term.of(current), local.refKind(), local.type());
            }
        } else if (declared != null) {
            value = convert(syntax.keywordSpan(), Term.of(current), declared, true);
        }
        return new Stmt.Declare(span, local, value);
    }
}
