package varsharp.syntax;

import varsharp.api.Diagnostic;
import varsharp.api.Problem;
import varsharp.api.SourceFile;
import varsharp.api.Span;

/** A position in the text of a file, shared by the parts of the lexer. */
final class CharCursor {
    private final SourceFile file;
    private final char[] chars;
    private final int base;
    private final SyntaxErrors errors;
    private int index;

    CharCursor(Span range, SyntaxErrors errors) {
        this.file = range.file();
        this.chars = new char[range.length()];
        this.base = range.start();
        this.errors = errors;
        file.text().getChars(range.start(), range.end(), chars, 0);
    }

    int position() {
        return base + index;
    }

    void moveTo(int position) {
        index = Math.min(position - base, chars.length);
    }

    boolean atEnd() {
        return index >= chars.length;
    }

    boolean atLineEnd() {
        return index >= chars.length || SourceFile.isLineBreak(chars[index]);
    }

    /** The current character, or 0 at the end. */
    char peek() {
        return index < chars.length ? chars[index] : 0;
    }

    char peek(int ahead) {
        return index + ahead < chars.length ? chars[index + ahead] : 0;
    }

    char next() {
        return index < chars.length ? chars[index++] : 0;
    }

    void skip(int count) {
        index = Math.min(index + count, chars.length);
    }

    boolean accept(char c) {
        if (index < chars.length && chars[index] == c) {
            index++;
            return true;
        }
        return false;
    }

    boolean accept(String text) {
        boolean found = file.text().startsWith(text, position());
        if (found) {
            skip(text.length());
        }
        return found;
    }

    /** How many times a character repeats from here. */
    int run(char c) {
        int count = 0;
        while (peek(count) == c) {
            count++;
        }
        return count;
    }

    void skipSpaces() {
        while (index < chars.length && (chars[index] == ' ' || Characters.isSpace(chars[index]))) {
            index++;
        }
    }

    void skipToLineEnd() {
        while (index < chars.length && !SourceFile.isLineBreak(chars[index])) {
            index++;
        }
    }

    /** Moves past letters, digits and the other characters of a name, and returns them. */
    String word() {
        int start = index;
        while (index < chars.length && Characters.continuesIdentifier(chars[index])) {
            index++;
        }
        return new String(chars, start, index - start);
    }

    /** Moves to the next character that can open or close a block, a statement, a comment or a literal. */
    void skipPlainCode() {
        for (; index < chars.length; index++) {
            switch (chars[index]) {
                case '{', '}', ';', '/', '"', '\'', '$', '@', '#' -> {
                    return;
                }
                default -> {}
            }
        }
    }

    boolean onlySpacesBeforeOnLine() {
        int i = index - 1;
        while (i >= 0 && Characters.isSpace(chars[i])) {
            i--;
        }
        return i < 0 || SourceFile.isLineBreak(chars[i]);
    }

    Span spanFrom(int start) {
        return file.span(start, position());
    }

    /** Notes that the text from {@code start} up to here is newer than C# 10. */
    void note(Feature feature, int start) {
        errors.features().note(feature, spanFrom(start));
    }

    /** Reports a problem with the text from {@code start} up to here. */
    void report(Problem problem, int start, Object... arguments) {
        errors.lexical(Diagnostic.of(problem, spanFrom(start), arguments));
    }

    /** Reports a problem that swallowed the rest of the file, so that nothing more can be said about its end. */
    void reportUnterminated(Problem problem, int start, int length) {
        errors.unterminated(Diagnostic.of(problem, file.span(start, start + length)));
    }
}
