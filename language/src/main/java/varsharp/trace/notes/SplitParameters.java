package varsharp.trace.notes;

import java.util.List;
import varsharp.api.Event;
import varsharp.api.Span;
import varsharp.bound.Body;
import varsharp.bound.BoundChildren;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.Trait;
import varsharp.trace.model.TracedThread;

/** Notes a change to a primary constructor's parameter that no code reads, since the members read a copy of it. */
final class SplitParameters {
    private final Notebook notebook;
    private final List<Body> bodies;

    SplitParameters(Notebook notebook, List<Body> bodies) {
        this.notebook = notebook;
        this.bodies = bodies;
    }

    /** The field is the one that keeps the parameter for the members that use it. */
    void write(FieldSymbol parameter, TracedThread.Call call) {
        if (call.function().isConstructor()
                || call.statement == null
                || !notebook.take(Event.Surprise.LOST_MUTATION, parameter.span())) {
            return;
        }
        FieldSymbol copy = null;
        for (Body body : bodies) {
            if (body.method().has(Trait.PRIMARY)) {
                copy = copy != null ? copy : copyIn(body, parameter);
            } else if (isReadIn(body, parameter)) {
                return;
            }
        }
        if (copy != null) {
            String name = (copy.associated() == null ? copy : copy.associated()).name();
            Span statement = call.statement.span();
            String text = "The change to '" + parameter.name() + "' is lost, and nothing reads it: '" + name
                    + "' was initialized with a copy of that parameter, so the object has two variables. Change '"
                    + name + "' instead, or make it a property that returns '" + parameter.name() + "'.";
            notebook.write(Event.Surprise.LOST_MUTATION, statement, statement, null, text);
        }
    }

    /** Null if there is none, or if a lambda in an initializer may read the parameter later. */
    private static FieldSymbol copyIn(Body constructor, FieldSymbol parameter) {
        FieldSymbol[] copy = {null};
        boolean[] isReadLater = {false};
        BoundChildren.walk(constructor, piece -> {
            isReadLater[0] |= piece instanceof Expr.Lambda && isReadIn(piece, parameter);
            if (piece instanceof Expr.Assign assignment
                    && assignment.target() instanceof Expr.Field target
                    && !isUse(target, parameter)
                    && isUse(assignment.value(), parameter)) {
                copy[0] = target.field();
            }
        });
        return isReadLater[0] ? null : copy[0];
    }

    /** A statement that only updates the parameter does not count. */
    private static boolean isReadIn(Object piece, FieldSymbol parameter) {
        Expr effect = piece instanceof Stmt.Evaluate statement ? statement.expression() : null;
        return switch (effect) {
            case Expr.Assign store when isUse(store.target(), parameter) -> isReadIn(store.value(), parameter);
            case Expr.Update update when isUse(update.target(), parameter) -> isReadIn(update.value(), parameter);
            case null, default ->
                isUse(piece, parameter) || BoundChildren.of(piece).stream().anyMatch(part -> isReadIn(part, parameter));
        };
    }

    private static boolean isUse(Object piece, FieldSymbol parameter) {
        return switch (piece) {
            case Expr.Field use -> parameter.span().equals(use.field().span());
            case Expr.Variable use ->
                use.variable() instanceof ParameterSymbol declared
                        && parameter.span().equals(declared.span());
            default -> false;
        };
    }
}
