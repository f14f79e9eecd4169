package varsharp.syntax;

import java.util.List;
import varsharp.api.Span;

/** The modifiers of a declaration in source order, repeats included. */
public record Modifiers(List<Entry> entries) {
    public static final Modifiers NONE = new Modifiers(List.of());

    /** One keyword. */
    public record Entry(Span span, Modifier modifier) implements Syntax {}

    public boolean has(Modifier modifier) {
        return spanOf(modifier) != null;
    }

    /** Where the modifier is written, or null. */
    public Span spanOf(Modifier modifier) {
        for (Entry entry : entries) {
            if (entry.modifier() == modifier) {
                return entry.span();
            }
        }
        return null;
    }
}
