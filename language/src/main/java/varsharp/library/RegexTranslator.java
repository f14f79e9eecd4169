package varsharp.library;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Rewrites a .NET pattern for {@code java.util.regex}. The dialects differ in how groups are named and numbered, in
 * what is special inside a class, and in stray braces.
 */
final class RegexTranslator {
    private static final int IGNORE_CASE = 1;
    private static final int MULTILINE = 2;
    private static final int EXPLICIT_CAPTURE = 4;
    private static final int SINGLELINE = 16;
    private static final int IGNORE_WHITESPACE = 32;

    private static final Pattern NAMED_GROUP = Pattern.compile("\\(\\?[<'](\\w*)(-\\w+)?[>']");
    private static final Pattern BACKREFERENCE = Pattern.compile("\\\\(?:k[<'](\\w+)[>']|([1-9]\\d*))");
    private static final Pattern QUANTIFIER = Pattern.compile("\\{\\d+(,\\d*)?}");
    private static final Pattern BRACED_ESCAPE = Pattern.compile("\\\\[pP]\\{[\\w-]+}");

    private final String source;
    private final int options;
    private final StringBuilder java = new StringBuilder();

    /** The name of each Java group, the whole match first. Unnamed groups are called by their .NET numbers. */
    private final List<String> groups = new ArrayList<>(List.of("0"));

    private int unnamedGroups;
    private int at;

    private RegexTranslator(String source, int options) {
        this.source = source;
        this.options = options;
    }

    /**
     * Compiles a pattern under a set of {@code RegexOptions}.
     *
     * @throws UnsupportedOperationException naming a construct that Java's engine lacks
     */
    static CompiledRegex compile(String source, int options) {
        RegexTranslator translator = new RegexTranslator(source, options);
        while (translator.at < source.length()) {
            translator.translateNext();
        }
        return translator.finish();
    }

    private CompiledRegex finish() {
        // .NET numbers the unnamed groups first, and the named ones after them.
        List<String> names = new ArrayList<>();
        for (int number = 0; number <= unnamedGroups; number++) {
            names.add(Integer.toString(number));
        }
        List<Integer> numbers = new ArrayList<>();
        for (String name : groups) {
            if (!names.contains(name)) {
                names.add(name);
            }
            numbers.add(names.indexOf(name));
        }
        int flags = Pattern.UNICODE_CHARACTER_CLASS
                | Pattern.UNIX_LINES
                | (has(IGNORE_CASE) ? Pattern.CASE_INSENSITIVE : 0)
                | (has(SINGLELINE) ? Pattern.DOTALL : 0)
                | (has(MULTILINE) ? Pattern.MULTILINE : 0)
                | (has(IGNORE_WHITESPACE) ? Pattern.COMMENTS : 0);
        return new CompiledRegex(Pattern.compile(java.toString(), flags), names, numbers);
    }

    private void translateNext() {
        switch (source.charAt(at)) {
            case '\\' -> escape();
            case '[' -> characterClass();
            case '(' -> group();
            case '{' -> {
                Matcher quantifier = take(QUANTIFIER);
                emit(quantifier == null ? "\\{" : quantifier.group(), quantifier == null ? 1 : 0);
            }
            // Java's own anchor fails on an empty last line.
            case '^' -> emit(has(MULTILINE) ? "(?<![^\\n])" : "^", 1);
            case '#' -> {
                if (has(IGNORE_WHITESPACE)) {
                    skipPast('\n');
                } else {
                    copy(1);
                }
            }
            default -> copy(1);
        }
    }

    private void escape() {
        Matcher reference = take(BACKREFERENCE);
        if (reference == null) {
            plainEscape();
            return;
        }
        String name = reference.group(reference.group(1) != null ? 1 : 2);
        int group = groups.indexOf(name);
        if (group < 0 && Character.isDigit(name.charAt(0)) && Integer.parseInt(name) < groups.size()) {
            group = Integer.parseInt(name);
        }
        if (group < 0) {
            throw new PatternSyntaxException("Reference to undefined group " + name, source, at);
        }
        emit("(?:\\" + group + ")", 0);
    }

    private void plainEscape() {
        Matcher braced = take(BRACED_ESCAPE);
        if (braced != null) {
            emit(braced.group().replace("{Is", "{In"), 0);
        } else if (source.startsWith("\\v", at)) {
            emit("\\x0B", 2);
        } else {
            copy(Math.min(2, source.length() - at));
        }
    }

    private void group() {
        Matcher named = take(NAMED_GROUP);
        if (named != null) {
            if (named.group(2) != null) {
                throw new UnsupportedOperationException("balancing groups");
            }
            groups.add(named.group(1));
            emit("(", 0);
        } else if (source.startsWith("(?(", at)) {
            throw new UnsupportedOperationException("conditionals");
        } else if (source.startsWith("(?#", at)) {
            skipPast(')');
        } else if (source.startsWith("(?", at)) {
            copy(2);
        } else if (has(EXPLICIT_CAPTURE)) {
            emit("(?:", 1);
        } else {
            groups.add(Integer.toString(++unnamedGroups));
            copy(1);
        }
    }

    /** Wraps the class in another, so that a subtraction applies to the whole of it, negation included. */
    private void characterClass() {
        java.append('[');
        copy(source.startsWith("[^", at) ? 2 : 1);
        int first = at;
        while (at < source.length() && (at == first || source.charAt(at) != ']')) {
            char c = source.charAt(at);
            if (at > first && source.startsWith("-[", at)) {
                emit("]&&[^", 1);
                characterClass();
            } else if (c == '\\') {
                plainEscape();
            } else {
                emit("[]& #".indexOf(c) >= 0 ? "\\" + c : String.valueOf(c), 1);
            }
        }
        emit(at < source.length() ? "]]" : "", 1);
    }

    private Matcher take(Pattern pattern) {
        Matcher matcher = pattern.matcher(source).region(at, source.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher;
    }

    private void skipPast(char end) {
        int found = source.indexOf(end, at);
        at = found < 0 ? source.length() : found + 1;
    }

    private void copy(int count) {
        emit(source.substring(at, at + count), count);
    }

    private void emit(String text, int consumed) {
        java.append(text);
        at += consumed;
    }

    private boolean has(int option) {
        return (options & option) != 0;
    }
}
