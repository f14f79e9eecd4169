package varsharp.library;

import varsharp.library.culture.TextComparison;
import varsharp.library.culture.TextComparison.Found;
import varsharp.library.culture.TextComparisons;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;

/** Comparing and searching text. Each member takes a culture's name and {@code CompareOptions} first. */
final class ComparisonIntrinsics {
    private final RunAllowance allowance;

    private ComparisonIntrinsics(RunAllowance allowance) {
        this.allowance = allowance;
    }

    static Intrinsic find(Extern extern) {
        return new ComparisonIntrinsics(new RunAllowance(extern.program())).named(extern.name());
    }

    private Intrinsic named(String name) {
        return switch (name) {
            case "Compare" -> Intrinsic.of(this::compare);
            case "Hash" ->
                Intrinsic.of((String culture, Integer options, String text) ->
                        of(culture, options).hash(text));
            case "HasPrefix" ->
                Intrinsic.of((String culture, Integer options, String text, String value) ->
                        of(culture, options).startsWith(text, value));
            case "HasSuffix" ->
                Intrinsic.of((String culture, Integer options, String text, String value) ->
                        of(culture, options).endsWith(text, value));
            case "Find" -> Intrinsic.of(this::first);
            case "FindLast" -> Intrinsic.of(this::last);
            case "Replace" -> Intrinsic.of(this::replace);
            default -> null;
        };
    }

    private int compare(String culture, int options, String left, String right) {
        return left == null || right == null
                ? Boolean.compare(left != null, right != null)
                : of(culture, options).compare(left, right);
    }

    private int first(String culture, int options, String text, String value, int start, int end) {
        return value.isEmpty() ? start : startOf(of(culture, options).find(text, value, start, end));
    }

    private int last(String culture, int options, String text, String value, int start, int end) {
        return value.isEmpty() ? end : startOf(of(culture, options).findLast(text, value, start, end));
    }

    /** The text itself if nothing in it matches. */
    private String replace(String culture, int options, String text, String old, String value) {
        if (options == TextComparison.ORDINAL && old.length() == 1 && old.equals(value)) {
            return text;
        }
        TextComparison comparison = of(culture, options);
        BoundedText result = new BoundedText(allowance);
        int done = 0;
        Found found = comparison.find(text, old, 0, text.length());
        for (; found != null && found.end() > found.start(); found = comparison.find(text, old, done, text.length())) {
            result.append(text.substring(done, found.start()));
            result.append(value);
            done = found.end();
        }
        if (done == 0) {
            return text;
        }
        result.append(text.substring(done));
        return result.toString();
    }

    private TextComparison of(String culture, int options) {
        return TextComparisons.of(culture, options, allowance);
    }

    private static int startOf(Found found) {
        return found == null ? -1 : found.start();
    }
}
