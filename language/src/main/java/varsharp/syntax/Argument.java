package varsharp.syntax;

import varsharp.api.Span;

/** An argument, or an element of a tuple. The name is null unless written; the modifier is null, REF, OUT or IN. */
public record Argument(Span span, Identifier name, Modifier modifier, Expr value) implements Syntax {
    /** An argument with no name and no modifier. */
    public static Argument of(Expr value) {
        return new Argument(value.span(), null, null, value);
    }
}
