package varsharp.binding.statements;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.binding.calls.AwaitBinder;
import varsharp.binding.calls.CallBinder;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Region;
import varsharp.binding.context.Term;
import varsharp.binding.context.Types;
import varsharp.binding.names.LocalBinder;
import varsharp.binding.variables.LocalScopes;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.diagnostics.BindingProblem;
import varsharp.lookup.LackingPart;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Stmt.Lock;
import varsharp.syntax.Stmt.Using;
import varsharp.syntax.Stmt.UsingDeclaration;

/** Spells out {@code using} and {@code lock} with {@code try} and {@code finally}. */
public final class ResourceBinder extends ExpressionTopic {

    private final AwaitBinder awaitBinder;
    private final CallBinder callBinder;
    private final LocalBinder localBinder;
    private final LocalScopes localScopes;
    private final NestedStatements nestedStatements;

    public ResourceBinder(
            BindingContext context,
            Operands operands,
            AwaitBinder awaitBinder,
            CallBinder callBinder,
            LocalBinder localBinder,
            LocalScopes localScopes,
            NestedStatements nestedStatements) {
        super(context, operands);
        this.awaitBinder = awaitBinder;
        this.callBinder = callBinder;
        this.localBinder = localBinder;
        this.localScopes = localScopes;
        this.nestedStatements = nestedStatements;
    }

    Stmt using(Using syntax) {
        Span span = syntax.span();
        localScopes.enterScope();
        List<Stmt.Declare> resources;
        if (syntax.declaration() != null) {
            localBinder.declareAll(syntax.declaration(), LocalKind.USING);
            resources = localBinder.bind(syntax.declaration());
        } else {
            localScopes.declareIn(syntax.resource());
            Term term = operand(syntax.resource());
            resources =
                    List.of(hold(span, term.isNull() ? convert(term, disposable(syntax.isAwait())) : natural(term)));
        }
        Span blamed = syntax.declaration() != null
                ? syntax.declaration().span()
                : syntax.resource().span();
        List<Stmt> statements = new ArrayList<>();
        guard(span, blamed, resources, syntax.isAwait(), statements).add(nestedStatements.embedded(syntax.body()));
        return new Stmt.Block(span, localScopes.leaveScope(), statements);
    }

    /** Adds a using declaration to a list, and gives the list for the statements after it, up to {@code last}. */
    List<Stmt> declare(UsingDeclaration syntax, Span last, List<Stmt> into) {
        return guard(
                syntax.span().to(last), syntax.span(), localBinder.bind(syntax.declaration()), syntax.isAwait(), into);
    }

    private List<Stmt> guard(Span span, Span blamed, List<Stmt.Declare> resources, boolean isAwait, List<Stmt> into) {
        if (isAwait) {
            awaitBinder.checkAllowed(span);
        }
        List<Stmt> current = into;
        for (Stmt.Declare resource : resources) {
            LocalSymbol local = resource.local();
            Stmt disposal = disposal(BoundNodes.read(local, span.last(1)), isAwait);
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
                    disposal == null ? BoundNodes.block(span) : disposal));
            current = body;
        }
        return current;
    }

    /** Keeps a value in a temporary of the current scope. */
    private Stmt.Declare hold(Span span, Expr value) {
        LocalSymbol temporary = temporary(value.type(), value.span());
        context.scope().locals().add(temporary);
        return new Stmt.Declare(span, temporary, value);
    }

    NamedType disposable(boolean isAwait) {
        return types().library(isAwait ? "System.IAsyncDisposable" : "System.IDisposable");
    }

    /** Disposes of the value of a variable unless it is null. Gives null if its type cannot be disposed of. */
    Stmt disposal(Expr variable, boolean isAwait) {
        Span span = variable.span();
        TypeSymbol type = variable.type();
        Expr resource = BoundNodes.unwrap(variable);
        String name = isAwait ? "DisposeAsync" : "Dispose";
        Expr call = null;
        if (resource.type().isSubtypeOf(disposable(isAwait))) {
            call = BoundNodes.call(span, resource, disposable(isAwait).method(name, 0));
        } else if (isAwait || type.isRefLike()) {
            call = callBinder.tryInvoke(span, resource, name);
        }
        if (call == null) {
            return null;
        }
        Stmt dispose = BoundNodes.evaluate(isAwait ? awaitBinder.await(span, call) : call);
        return Types.isPlainValueType(type)
                ? dispose
                : new Stmt.If(span, BoundNodes.not(isNull(variable)), dispose, null);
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
        if (Types.is(target.type(), Types.LOCK, 0)) {
            return lockObject(syntax, target);
        }
        localScopes.enterScope();
        Stmt.Declare held = hold(span, BoundNodes.retype(target, types().objectType()));
        NamedType monitor = types().library("System.Threading.Monitor");
        Span end = span.last(1);
        Stmt enter = BoundNodes.evaluate(
                BoundNodes.call(span, null, monitor.method("Enter", 1), BoundNodes.read(held.local(), span)));
        Stmt exit = BoundNodes.evaluate(
                BoundNodes.call(end, null, monitor.method("Exit", 1), BoundNodes.read(held.local(), end)));
        Stmt body = nestedStatements.inside(Region.Kind.LOCK, syntax.body());
        return localScopes.leaveScope(span, List.of(held, enter, new Stmt.Try(span, body, List.of(), exit)));
    }

    /** A {@code Lock} is not a monitor: it is held for as long as the scope that it gives out. */
    private Stmt lockObject(Lock syntax, Expr target) {
        Span span = syntax.span();
        context.program().noteNewerLibrary();
        localScopes.enterScope();
        Stmt.Declare scope = hold(span, callBinder.invoke(target.span(), target, "EnterScope", List.of()));
        Stmt exit = disposal(BoundNodes.read(scope.local(), span.last(1)), false);
        Stmt body = nestedStatements.inside(Region.Kind.LOCK, syntax.body());
        return localScopes.leaveScope(span, List.of(scope, new Stmt.Try(span, body, List.of(), exit)));
    }
}
