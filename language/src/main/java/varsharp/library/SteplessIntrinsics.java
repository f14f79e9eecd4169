package varsharp.library;

import varsharp.library.regex.RegexMatch;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;

/** What the {@code v1} edition of the library does without a step, and today's library does in C#. */
final class SteplessIntrinsics {
    private SteplessIntrinsics() {}

    static Intrinsic find(Extern extern) {
        RunAllowance allowance = new RunAllowance(extern.program());
        return switch (extern.name()) {
            case "Find" ->
                Intrinsic.of(
                        (String text, String value, Integer start, Integer end) -> text.indexOf(value, start, end));
            case "FindLast" -> Intrinsic.of((String text, String value, Integer last) -> text.lastIndexOf(value, last));
            case "ReplaceAll" ->
                Intrinsic.of((String text, String old, String value) -> replace(text, old, value, allowance));
            case "CopyNames" -> Intrinsic.action(SteplessIntrinsics::copyNames);
            case "CopyBounds" -> Intrinsic.action(SteplessIntrinsics::copyBounds);
            default -> null;
        };
    }

    private static String replace(String text, String old, String value, RunAllowance allowance) {
        long length = text.length();
        for (int at = text.indexOf(old); at >= 0; at = text.indexOf(old, at + old.length())) {
            allowance.poll();
            length += value.length() - old.length();
        }
        allowance.reserveText(length);
        return text.replace(old, value);
    }

    private static void copyNames(RegexIntrinsics.Handle handle, ArrayObject names) {
        for (int slot = 0; slot < names.size(); slot++) {
            names.set(slot, handle.regex().groups().name(slot));
        }
    }

    private static void copyBounds(RegexMatch match, ArrayObject bounds) {
        for (int slot = 0; slot < bounds.size() / 2; slot++) {
            int last = match.count(slot) - 1;
            bounds.set(2 * slot, last < 0 ? -1 : match.start(slot, last));
            bounds.set(2 * slot + 1, last < 0 ? -1 : match.end(slot, last));
        }
    }
}
