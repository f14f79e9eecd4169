package varsharp.syntax;

import static varsharp.syntax.TokenKind.IDENTIFIER;

/** A word, literal or punctuation mark. {@link TokenKind} says what each kind has for a value. */
record Token(TokenKind kind, int start, int end, Object value) {
    /** Whether this is the contextual keyword {@code word}, written without {@code @}. */
    boolean isWord(String word) {
        return kind == IDENTIFIER && end - start == word.length() && word.equals(value);
    }
}
