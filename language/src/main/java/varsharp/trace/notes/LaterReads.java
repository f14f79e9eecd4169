package varsharp.trace.notes;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import varsharp.api.Span;
import varsharp.bound.Body;
import varsharp.bound.BoundChildren;
import varsharp.bound.Expr;
import varsharp.bound.Label;
import varsharp.bound.SpanHelper;
import varsharp.bound.Stmt;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.Symbol;

/** Says whether other input could take a branch, or another pass of a loop, that reads a change to a variable. */
final class LaterReads {
    private final Symbol variable;
    private final Set<Span> changes;
    private final Set<Label> passed = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean isMentioned;
    private boolean isRead;
    private boolean isReadLater;
    private boolean jumpsBack;

    private LaterReads(Symbol variable, Set<Span> changes) {
        this.variable = variable;
        this.changes = changes;
    }

    /** {@code changes} are the statements that have changed the variable. Without its code, anything is possible. */
    static boolean arePossible(List<Body> bodies, Symbol variable, Set<Span> changes) {
        boolean isKnown = false;
        for (Body body : bodies) {
            LaterReads search = new LaterReads(variable, changes);
            search.visit(body, false);
            if (search.isReadLater || (search.isRead && search.jumpsBack)) {
                return true;
            }
            isKnown |= search.isMentioned;
        }
        return !isKnown;
    }

    /** {@code anyTime} is whether a read here may come after a change wherever that is written. */
    private void visit(Object piece, boolean anyTime) {
        switch (piece) {
            case Expr.Variable use when isSubject(use.variable()) -> read(use.span(), anyTime);
            case Expr.Assign assignment -> {
                visitTarget(assignment.target(), anyTime);
                visit(assignment.value(), anyTime || assignment.type().isRefLike());
            }
            case Stmt.Labeled labeled -> passed.add(labeled.label());
            case Stmt.Jump jump -> jumpsBack |= passed.contains(jump.target());
            default -> {
                if (piece instanceof Stmt.Section section) {
                    passed.add(section.label());
                }
                boolean inside = !declaresSubject(piece) && (anyTime || repeatsChange(piece) || makesAlias(piece));
                BoundChildren.of(piece).forEach(child -> visit(child, inside));
            }
        }
    }

    /** Storing into a part of a struct does not read the struct. */
    private void visitTarget(Expr target, boolean anyTime) {
        switch (target) {
            case Expr.Variable use -> isMentioned |= isSubject(use.variable());
            case Expr.Field field when isStruct(field.receiver()) -> visitTarget(field.receiver(), anyTime);
            case Expr.Property property
            when isStruct(property.receiver()) && property.property().storage() != null ->
                visitTarget(property.receiver(), anyTime);
            case Expr.Call element
            when SpanHelper.of(element) == SpanHelper.INLINE_ELEMENT -> {
                visitTarget(element.arguments().getFirst().value(), anyTime);
                element.arguments().stream().skip(1).forEach(argument -> visit(argument, anyTime));
            }
            default -> visit(target, anyTime);
        }
    }

    private void read(Span use, boolean anyTime) {
        isMentioned = true;
        isRead = true;
        isReadLater |= anyTime
                || (changes.stream().anyMatch(change -> change.end() <= use.start())
                        && changes.stream().noneMatch(change -> change.contains(use)));
    }

    private boolean repeatsChange(Object piece) {
        return (piece instanceof Stmt.Loop || piece instanceof Stmt.ForEach)
                && changes.stream().anyMatch(((Stmt) piece).span()::contains);
    }

    private static boolean makesAlias(Object piece) {
        return piece instanceof Expr.RefAssign
                || (piece instanceof Stmt.Declare declaration
                        && (declaration.local().isRef()
                                || declaration.local().type().isRefLike()));
    }

    /** Each entry into its scope makes a new variable, which the changes of earlier passes do not touch. */
    private boolean declaresSubject(Object piece) {
        List<LocalSymbol> locals = switch (piece) {
            case Stmt.Block block -> block.locals();
            case Stmt.Loop loop -> loop.locals();
            case Stmt.ForEach loop -> loop.locals();
            default -> List.of();
        };
        return locals.stream().anyMatch(this::isSubject);
    }

    /** Each instantiation of a generic method has parameters of its own, so symbols are told by their declarations. */
    private boolean isSubject(Symbol other) {
        return variable.span().equals(other.span()) && variable.name().equals(other.name());
    }

    private static boolean isStruct(Expr receiver) {
        return receiver != null && receiver.type().isValueType();
    }
}
