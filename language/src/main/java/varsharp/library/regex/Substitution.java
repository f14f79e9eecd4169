package varsharp.library.regex;

import java.util.function.Consumer;

/** Fills in a replacement for one match. A dollar sign that starts nothing known stands for itself. */
record Substitution(PatternText replacement, Groups groups, RegexMatch match, String input) {
    /** Hands over the parts one by one, since together they may be more than a string can hold. */
    void forEachPart(Consumer<String> action) {
        while (!replacement.atEnd()) {
            int start = replacement.at;
            while (!replacement.atEnd() && !replacement.sees("$")) {
                replacement.next();
            }
            action.accept(replacement.since(start));
            if (replacement.take("$")) {
                int after = replacement.at;
                String value = replacement.atEnd() ? null : value();
                replacement.at = value == null ? after : replacement.at;
                action.accept(value == null ? "$" : value);
            }
        }
    }

    private String value() {
        if (replacement.atDigit()) {
            return group(
                    replacement.has(RegexOption.ECMA_SCRIPT)
                            ? groups.takeLongestNumber(replacement)
                            : groups.slot(replacement.number()));
        }
        return switch (replacement.next()) {
            case '$' -> "$";
            case '&' -> group(0);
            case '`' -> input.substring(0, match.start(0, 0));
            case '\'' -> input.substring(match.end(0, 0));
            case '+' -> group(groups.count() - 1);
            case '_' -> input;
            case '{' -> {
                int slot = replacement.atDigit() ? groups.slot(replacement.number()) : groups.slot(replacement.word());
                yield group(replacement.take("}") ? slot : Term.NO_GROUP);
            }
            default -> null;
        };
    }

    private String group(int slot) {
        return slot < 0 ? null : match.value(slot, input);
    }
}
