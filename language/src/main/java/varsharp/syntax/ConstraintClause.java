package varsharp.syntax;

import java.util.List;
import varsharp.api.Span;

/** {@code where T : class, IFoo, new()}. */
public record ConstraintClause(Span span, Identifier typeParameter, List<Constraint> constraints) implements Syntax {
    /** What a constraint asks for. The words {@code unmanaged} and {@code notnull} are TYPE constraints. */
    public enum Kind {
        CLASS,
        STRUCT,
        CONSTRUCTOR,
        DEFAULT,
        /** {@code allows ref struct}, which widens what the others demand. */
        ALLOWS_REF_STRUCT,
        TYPE
    }

    /** The type is null unless the kind is TYPE. */
    public record Constraint(Span span, Kind kind, TypeSyntax type) implements Syntax {}
}
