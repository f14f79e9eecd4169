package varsharp.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import varsharp.api.Problem;
import varsharp.diagnostics.SyntaxProblem;
import varsharp.diagnostics.Unsupported;

/** Obeys preprocessing directives, and skips the text that they leave out. */
final class Preprocessor {
    /** An {@code #if} or {@code #region} that is still open. */
    private enum Section {
        REGION,
        /** No branch has been taken yet. */
        SEEKING,
        ACTIVE,
        /** A branch has been taken, or the whole {@code #if} is in skipped text. */
        DONE
    }

    private final CharCursor chars;
    private final Directives directives;
    private final Deque<Section> open = new ArrayDeque<>();

    Preprocessor(CharCursor chars, Directives directives) {
        this.chars = chars;
        this.directives = directives;
    }

    /** Reads the directive at a {@code #}, and stops at the end of the last line that is not code. */
    void directive(boolean afterCode) {
        line(afterCode);
        while (isSkipping() && !chars.atEnd()) {
            chars.next();
            chars.skipSpaces();
            if (chars.peek() == '#') {
                line(afterCode);
            }
            chars.skipToLineEnd();
        }
    }

    void endOfFile() {
        if (!open.isEmpty()) {
            chars.reportUnterminated(
                    open.peek() == Section.REGION ? SyntaxProblem.ENDREGION_EXPECTED : SyntaxProblem.ENDIF_EXPECTED,
                    chars.position(),
                    0);
            open.clear();
        }
    }

    private boolean isSkipping() {
        return open.peek() == Section.SEEKING || open.peek() == Section.DONE;
    }

    private void line(boolean afterCode) {
        int start = chars.position();
        chars.next();
        chars.skipSpaces();
        int nameStart = chars.position();
        String name = chars.word();
        chars.skipSpaces();
        switch (name) {
            case "if" -> open.push(isSkipping() ? Section.DONE : branch(condition()));
            case "elif", "else", "endif" -> continueIf(name, start);
            default -> {
                if (!isSkipping() && name.isEmpty() && chars.accept(':')) {
                    fileDirective(start, afterCode);
                } else if (!isSkipping() && !(start == 0 && chars.peek() == '!')) {
                    activeDirective(name, start, nameStart, afterCode);
                }
            }
        }
        chars.skipToLineEnd();
    }

    /** A {@code #:} line is for the build tool. Only those that bring in other code matter here. */
    private void fileDirective(int start, boolean afterCode) {
        chars.note(Feature.FILE_DIRECTIVE, start);
        if (afterCode) {
            chars.report(SyntaxProblem.LATE_FILE_DIRECTIVE, start + 1);
            return;
        }
        chars.skipSpaces();
        String kind = chars.word();
        int rest = chars.position();
        chars.skipToLineEnd();
        String value = chars.spanFrom(rest).text().strip();
        if (kind.equals("package")
                || kind.equals("project")
                || (kind.equals("sdk") && !value.equals("Microsoft.NET.Sdk"))) {
            chars.report(Unsupported.LANGUAGE_FEATURE, start, "code from the " + kind + " '" + value + "'");
        }
    }

    private void continueIf(String name, int start) {
        if (open.isEmpty() || open.peek() == Section.REGION) {
            chars.report(SyntaxProblem.UNEXPECTED_DIRECTIVE, start, name);
            return;
        }
        Section previous = open.pop();
        if (!name.equals("endif")) {
            open.push(previous == Section.SEEKING ? branch(name.equals("else") || condition()) : Section.DONE);
        }
    }

    private static Section branch(boolean taken) {
        return taken ? Section.ACTIVE : Section.SEEKING;
    }

    private void activeDirective(String name, int start, int nameStart, boolean afterCode) {
        switch (name) {
            case "define", "undef" -> {
                if (afterCode) {
                    chars.report(SyntaxProblem.LATE_DEFINE, nameStart, name);
                }
                define(name.equals("define"));
            }
            case "region" -> open.push(Section.REGION);
            case "endregion" -> {
                if (open.peek() == Section.REGION) {
                    open.pop();
                } else {
                    chars.report(SyntaxProblem.UNEXPECTED_DIRECTIVE, start, name);
                }
            }
            case "error" -> message(SyntaxProblem.ERROR_DIRECTIVE);
            case "warning" -> message(SyntaxProblem.WARNING_DIRECTIVE);
            case "pragma" -> pragma();
            // Positions are always those of the real text, and nullable annotations are never checked.
            case "line", "nullable" -> {}
            default -> chars.report(SyntaxProblem.UNKNOWN_DIRECTIVE, nameStart, name);
        }
    }

    private void define(boolean defined) {
        String symbol = chars.word();
        if (symbol.isEmpty()) {
            chars.report(SyntaxProblem.IDENTIFIER_EXPECTED, chars.position(), "none");
        } else {
            directives.define(symbol, defined);
            expectLineEnd();
        }
    }

    private void message(Problem problem) {
        int start = chars.position();
        chars.skipToLineEnd();
        chars.report(problem, start, chars.spanFrom(start).text());
    }

    private void pragma() {
        int start = chars.position();
        if (accept("warning")) {
            boolean disables = accept("disable");
            if (disables || accept("restore")) {
                directives.addWarningPragma(start, disables, warningCodes());
            }
        } else if (!accept("checksum")) {
            chars.report(SyntaxProblem.UNKNOWN_PRAGMA, start);
        }
    }

    private Set<String> warningCodes() {
        Set<String> codes = new HashSet<>();
        do {
            chars.skipSpaces();
            String code = chars.word();
            if (!code.isEmpty()) {
                boolean isNumber = Characters.isDigit(code.charAt(0));
                codes.add(isNumber ? "CS" + "0".repeat(Math.max(0, 4 - code.length())) + code : code);
            }
        } while (accept(","));
        return codes;
    }

    private boolean condition() {
        boolean value = or(0);
        expectLineEnd();
        return value;
    }

    private boolean or(int depth) {
        boolean value = and(depth);
        while (accept("||")) {
            value |= and(depth);
        }
        return value;
    }

    private boolean and(int depth) {
        boolean value = equality(depth);
        while (accept("&&")) {
            value &= equality(depth);
        }
        return value;
    }

    private boolean equality(int depth) {
        boolean value = operand(depth);
        while (true) {
            if (accept("==")) {
                value = value == operand(depth);
            } else if (accept("!=")) {
                value = value != operand(depth);
            } else {
                return value;
            }
        }
    }

    private boolean operand(int depth) {
        chars.skipSpaces();
        int start = chars.position();
        if (depth > SyntaxLimits.NESTING) {
            throw SyntaxLimits.nestedTooDeeply(chars.spanFrom(start));
        }
        if (accept("!")) {
            return !operand(depth + 1);
        }
        if (accept("(")) {
            boolean value = or(depth + 1);
            if (!accept(")")) {
                chars.report(SyntaxProblem.CLOSE_PAREN_EXPECTED, chars.position());
            }
            return value;
        }
        if (!Characters.startsIdentifier(chars.peek())) {
            chars.report(SyntaxProblem.INVALID_CONDITION, start);
            chars.skipToLineEnd();
        }
        String symbol = chars.word();
        return symbol.equals("true") || directives.isDefined(symbol);
    }

    private void expectLineEnd() {
        if (!accept("//") && !chars.atLineEnd()) {
            chars.report(SyntaxProblem.DIRECTIVE_END_EXPECTED, chars.position());
        }
    }

    private boolean accept(String text) {
        chars.skipSpaces();
        return chars.accept(text);
    }
}
