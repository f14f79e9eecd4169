package varsharp.binding;

import java.util.List;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.declarations.Scope;
import varsharp.diagnostics.BindingProblem;
import varsharp.source.Span;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Designation;
import varsharp.syntax.Expr.Declaration;
import varsharp.syntax.Expr.Tuple;
import varsharp.syntax.Identifier;
import varsharp.syntax.Stmt.ForEach;
import varsharp.syntax.Syntax;
import varsharp.syntax.TypeSyntax;

/** One {@code foreach} statement. */
final class ForEachBinder extends Topic {
    /** Before this version of C#, the whole loop had one variable. */
    private static final int FRESH_VARIABLE_VERSION = 5;

    private final ForEach syntax;

    ForEachBinder(Binder binder, ForEach syntax) {
        super(binder);
        this.syntax = syntax;
    }

    Stmt bind() {
        if (syntax.isAwait()) {
            binder.awaits.checkAllowed(syntax.span());
        }
        binder.locals.enterScope();
        binder.locals.declareIn(syntax.collection());
        Enumeration items = new EnumerationBinder(binder, collection(), syntax.isAwait()).bind();
        if (items.source().type().isRefLike()
                && (function().method().isAsync() || function().yieldType() != null)) {
            report(
                    BindingProblem.REF_STRUCT_ENUMERATOR_SUSPENDED,
                    syntax.keywordSpan(),
                    items.source().type());
        }
        List<LocalSymbol> shared = binder.scope.locals();
        binder.locals.enterScope();
        Stmt start = start(items.current());
        Region region = function().enterLoop();
        Stmt body = binder.statements.embedded(syntax.body());
        function().leave();
        List<LocalSymbol> locals = binder.locals.leaveScope();
        if (sharesVariable()
                && start instanceof Stmt.Declare variable
                && !variable.local().isRef()) {
            shared.add(variable.local());
            locals = List.of();
            start = Nodes.evaluate(
                    Nodes.assign(start.span(), Nodes.read(variable.local(), start.span()), variable.initializer()));
        }
        return binder.locals.leaveScope(syntax.span(), List.of(items.loop(syntax.span(), locals, start, body, region)));
    }

    private boolean sharesVariable() {
        return binder.program.languageVersion() < FRESH_VARIABLE_VERSION
                && !syntax.span().file().isLibrary();
    }

    private Expr collection() {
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

    private Stmt start(Expr current) {
        Span span = syntax.variable().span();
        if (syntax.variable() instanceof Declaration declaration
                && declaration.designation() instanceof Designation.Single single) {
            return variable(span, declaration.type(), single.name(), current);
        }
        if (syntax.variable() instanceof Declaration declaration
                && declaration.designation() instanceof Designation.Discard) {
            return variable(
                    span,
                    declaration.type(),
                    new Identifier(declaration.designation().span(), "_"),
                    current);
        }
        new ExpressionVariables((name, _) -> binder.locals.declare(name, RefKind.NONE, LocalKind.FOREACH))
                .find(syntax.variable());
        if (!declaresAll(syntax.variable())) {
            report(BindingProblem.FOREACH_MUST_DECLARE, span);
        }
        return Nodes.evaluate(
                new DeconstructionBinder(binder, span).bind(syntax.variable(), () -> Term.of(current), false));
    }

    private boolean declaresAll(Syntax target) {
        if (target instanceof Tuple tuple) {
            return tuple.elements().stream().allMatch(element -> declaresAll(element.value()));
        }
        return target instanceof Declaration || binder.names.isUndeclared(target, "_");
    }

    private Stmt variable(Span span, TypeSyntax written, Identifier name, Expr current) {
        LocalSymbol local = binder.locals.declare(name, Scope.refKindOf(written), LocalKind.FOREACH);
        TypeSymbol declared = binder.locals.declaredType(written);
        binder.locals.define(name, declared == null ? current.type() : declared);
        Expr value = current;
        if (local.isRef()) {
            binder.locals.checkRefLocalAllowed(local);
            if (current instanceof Expr.Variable && !current.type().isError()) {
                report(BindingProblem.NOT_A_VARIABLE, current.span());
            } else {
                value = binder.variables.realias(Term.of(current), local);
            }
        } else if (declared != null) {
            value = binder.converter.explicitly(syntax.keywordSpan(), Term.of(current), declared);
        }
        binder.refSafety.declare(local, value, false);
        return new Stmt.Declare(span, local, value);
    }
}
