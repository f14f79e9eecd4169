package varsharp.syntax;

import java.util.List;
import varsharp.api.SourceFile;
import varsharp.diagnostics.SyntaxProblem;

/** Takes the layout out of a multi-line raw string: its first and last line breaks, and its indentation. */
final class RawStringLayout {
    private RawStringLayout() {}

    /** Rewrites the STRING_TEXT tokens at the given indexes. The cursor is at the closing quotes. */
    static void removeIndentation(CharCursor chars, List<Token> tokens, List<Integer> textIndexes) {
        String last = (String) tokens.get(textIndexes.getLast()).value();
        int closingLine = last.length();
        while (closingLine > 0 && Characters.isSpace(last.charAt(closingLine - 1))) {
            closingLine--;
        }
        if (closingLine == 0 || !SourceFile.isLineBreak(last.charAt(closingLine - 1))) {
            chars.report(SyntaxProblem.RAW_END_NOT_ALONE, chars.position());
            return;
        }
        if (textIndexes.size() == 1 && last.substring(0, closingLine).lines().count() == 1) {
            chars.report(SyntaxProblem.RAW_EMPTY, chars.position());
        }
        String indentation = last.substring(closingLine);
        for (int i = 0; i < textIndexes.size(); i++) {
            Token token = tokens.get(textIndexes.get(i));
            String text = unindent(chars, token, indentation);
            if (i == textIndexes.size() - 1) {
                text = text.substring(0, text.length() - (text.endsWith("\r\n") ? 2 : 1));
            }
            if (i == 0 && !text.isEmpty()) {
                text = text.substring(text.startsWith("\r\n") ? 2 : 1);
            }
            tokens.set(textIndexes.get(i), new Token(token.kind(), token.start(), token.end(), text));
        }
    }

    private static String unindent(CharCursor chars, Token token, String indentation) {
        String text = (String) token.value();
        StringBuilder result = new StringBuilder();
        int i = 0;
        while (i < text.length()) {
            char c = text.charAt(i++);
            result.append(c);
            if (!SourceFile.isLineBreak(c)) {
                continue;
            }
            int lineStart = i;
            while (i < text.length()
                    && i - lineStart < indentation.length()
                    && text.charAt(i) == indentation.charAt(i - lineStart)) {
                i++;
            }
            boolean isBlank = i < text.length() && SourceFile.isLineBreak(text.charAt(i));
            if (i - lineStart < indentation.length() && !isBlank) {
                chars.report(SyntaxProblem.RAW_INDENTATION, token.start() + lineStart);
            }
        }
        return result.toString();
    }
}
