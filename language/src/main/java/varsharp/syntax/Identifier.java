package varsharp.syntax;

import varsharp.api.Span;

/** A name as declared or used. The text has no leading {@code @}, and its escapes are decoded. */
public record Identifier(Span span, String text) implements Syntax {
    /** Whether this is the contextual keyword {@code word}, written without {@code @}. */
    public boolean is(String word) {
        return text.equals(word) && span.length() == word.length();
    }

    @Override
    public String toString() {
        return text;
    }
}
