package varsharp.binding;

import java.util.ArrayList;
import java.util.List;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.declarations.LackingPart;
import varsharp.diagnostics.BindingProblem;
import varsharp.source.Span;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Stmt.Lock;
import varsharp.syntax.Stmt.Using;
import varsharp.syntax.Stmt.UsingDeclaration;

/** Spells out {@code using} and {@code lock} with {@code try} and {@code finally}. */
final class ResourceBinder extends Topic {
    ResourceBinder(Binder binder) {
        super(binder);
    }

    Stmt using(Using syntax) {
        Span span = syntax.span();
        binder.locals.enterScope();
        List<Stmt.Declare> resources;
        if (syntax.declaration() != null) {
            binder.locals.declareAll(syntax.declaration(), LocalKind.USING);
            resources = binder.locals.bind(syntax.declaration());
        } else {
            binder.locals.declareIn(syntax.resource());
            Term term = operand(syntax.resource());
            resources =
                    List.of(hold(span, term.isNull() ? convert(term, disposable(syntax.isAwait())) : natural(term)));
        }
        Span blamed = syntax.declaration() != null
                ? syntax.declaration().span()
                : syntax.resource().span();
        List<Stmt> statements = new ArrayList<>();
        guard(span, blamed, resources, syntax.isAwait(), statements).add(binder.statements.embedded(syntax.body()));
        return new Stmt.Block(span, binder.locals.leaveScope(), statements);
    }

    /** Adds a using declaration to a list, and gives the list for the statements after it, up to {@code last}. */
    List<Stmt> declare(UsingDeclaration syntax, Span last, List<Stmt> into) {
        return guard(
                syntax.span().to(last),
                syntax.span(),
                binder.locals.bind(syntax.declaration()),
                syntax.isAwait(),
                into);
    }

    private List<Stmt> guard(Span span, Span blamed, List<Stmt.Declare> resources, boolean isAwait, List<Stmt> into) {
        if (isAwait) {
            binder.awaits.checkAllowed(span);
        }
        List<Stmt> current = into;
        for (Stmt.Declare resource : resources) {
            LocalSymbol local = resource.local();
            Stmt disposal = disposal(Nodes.read(local, span.last(1)), isAwait);
            if (disposal == null) {
                checkLacking(local.type(), LackingPart.conversionTo(disposable(isAwait)), blamed);
                report(
                        isAwait ? BindingProblem.NOT_ASYNC_DISPOSABLE : BindingProblem.NOT_DISPOSABLE,
                        blamed,
                        local.type());
            }
            List<Stmt> body = new ArrayList<>();
            current.add(resource);
            current.add(new Stmt.Try(
                    span,
                    new Stmt.Block(span, List.of(), body),
                    List.of(),
                    disposal == null ? Nodes.block(span) : disposal));
            current = body;
        }
        return current;
    }

    /** Keeps a value in a temporary of the current scope. */
    private Stmt.Declare hold(Span span, Expr value) {
        LocalSymbol temporary = temporary(value.type(), value.span());
        binder.scope.locals().add(temporary);
        return new Stmt.Declare(span, temporary, value);
    }

    NamedType disposable(boolean isAwait) {
        return types().library(isAwait ? "System.IAsyncDisposable" : "System.IDisposable");
    }

    /** Disposes of the value of a variable unless it is null. Gives null if its type cannot be disposed of. */
    Stmt disposal(Expr variable, boolean isAwait) {
        Span span = variable.span();
        TypeSymbol type = variable.type();
        Expr resource = Nodes.unwrap(variable);
        String name = isAwait ? "DisposeAsync" : "Dispose";
        Expr call = null;
        if (resource.type().isSubtypeOf(disposable(isAwait))) {
            call = Nodes.call(span, resource, disposable(isAwait).method(name, 0));
        } else if (isAwait || type.isRefLike()) {
            call = binder.calls.tryInvoke(span, resource, name);
        }
        if (call == null) {
            return null;
        }
        Stmt dispose = Nodes.evaluate(isAwait ? binder.awaits.await(span, call) : call);
        return Types.isPlainValueType(type) ? dispose : new Stmt.If(span, Nodes.not(isNull(variable)), dispose, null);
    }

    Stmt lock(Lock syntax) {
        Span span = syntax.span();
        Term term = operand(syntax.target());
        Expr target = term instanceof Term.Methods
                ? error(BindingProblem.LOCK_ON_VALUE, term.span(), term.description())
                : natural(term);
        if (target.type().isValueType() || target.type().isVoid()) {
            report(BindingProblem.LOCK_ON_VALUE, target.span(), target.type());
        }
        binder.locals.enterScope();
        Stmt.Declare held = hold(span, Nodes.retype(target, types().objectType()));
        NamedType monitor = types().library("System.Threading.Monitor");
        Span end = span.last(1);
        Stmt enter = Nodes.evaluate(Nodes.call(span, null, monitor.method("Enter", 1), Nodes.read(held.local(), span)));
        Stmt exit = Nodes.evaluate(Nodes.call(end, null, monitor.method("Exit", 1), Nodes.read(held.local(), end)));
        Stmt body = binder.statements.inside(Region.Kind.LOCK, syntax.body());
        return binder.locals.leaveScope(span, List.of(held, enter, new Stmt.Try(span, body, List.of(), exit)));
    }
}
