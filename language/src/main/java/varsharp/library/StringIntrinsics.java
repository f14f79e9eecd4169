package varsharp.library;

import varsharp.library.culture.Casing;
import varsharp.library.culture.UnicodeText;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Program;

/** {@code System.String}. The C# side has checked the arguments, except for the indexer's. */
final class StringIntrinsics {
    private StringIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Program program = extern.program();
        RunAllowance allowance = new RunAllowance(program);
        return switch (extern.name()) {
            case "get_Length" -> Intrinsic.inline((String self) -> self.length());
            case "get_Item" -> Intrinsic.inline((String self, Integer index) -> charAt(program, self, index));
            case "Equals" -> Intrinsic.inline(StringIntrinsics::equal);
            case "GetHashCode" -> Intrinsic.inline((String self) -> self.hashCode());
            case "CompareOrdinal" -> Intrinsic.inline(StringIntrinsics::compare);
            case "Upper" ->
                Intrinsic.of((String self, String culture) -> Casing.of(culture).toUpper(self, allowance));
            case "Lower" ->
                Intrinsic.of((String self, String culture) -> Casing.of(culture).toLower(self, allowance));
            case "Interned" -> Intrinsic.of(String::intern);
            case "ReplaceChar" ->
                Intrinsic.of((String self, Integer old, Integer value) ->
                        self.replace((char) old.intValue(), (char) value.intValue()));
            case "FromChars" ->
                Intrinsic.of((ArrayObject.Chars chars, Integer start, Integer count) ->
                        fromChars(chars, start, count, allowance));
            case "CopyChars" ->
                Intrinsic.action((String self, Integer start, Integer end, ArrayObject.Chars into, Integer at) ->
                        self.getChars(start, end, into.data, at));
            case "Part" -> Intrinsic.of((String self, Integer start, Integer end) -> self.substring(start, end));
            case "Repeat" -> Intrinsic.of((String self, Integer count) -> repeat(self, count, allowance));
            case "HasAt" -> Intrinsic.of((String self, String value, Integer at) -> self.startsWith(value, at));
            case "FindChar" -> Intrinsic.inline(StringIntrinsics::findChar);
            case "Normalized" ->
                Intrinsic.of((String self, Integer form) -> UnicodeText.normalize(self, form, allowance));
            case "TextElementEnd" ->
                Intrinsic.of((String self, Integer start) -> UnicodeText.textElementEnd(self, start, allowance));
            default -> null;
        };
    }

    private static int charAt(Program program, String text, int index) {
        if (index < 0 || index >= text.length()) {
            throw program.execution().exceptions().raise("System.IndexOutOfRangeException");
        }
        // Given a loop's own index, Graal hoists the range check for two-byte strings, which one-byte ones then fail.
        return text.charAt(Math.min(index, text.length() - 1));
    }

    private static boolean equal(String left, String right) {
        if (left == null || right == null) {
            return left == null && right == null;
        }
        return left.equals(right);
    }

    private static int findChar(String text, int wanted, int start, int end) {
        for (int i = start; i < end; i++) {
            if (text.charAt(i) == wanted) {
                return i;
            }
        }
        return -1;
    }

    private static int compare(String left, String right) {
        if (left == null || right == null) {
            return Boolean.compare(left != null, right != null);
        }
        // .NET compares the first two characters outright, taking a terminating zero where a string is shorter.
        int shared = Math.min(left.length(), right.length());
        boolean endsEarly = shared == 0 || (shared == 1 && left.charAt(0) == right.charAt(0));
        int order = endsEarly ? charOrZero(left, shared) - charOrZero(right, shared) : 0;
        return order != 0 ? order : left.compareTo(right);
    }

    private static int charOrZero(String text, int index) {
        return index < text.length() ? text.charAt(index) : 0;
    }

    private static String fromChars(ArrayObject.Chars chars, int start, int count, RunAllowance allowance) {
        allowance.reserveText(count);
        return count == 0 ? "" : String.valueOf(chars.data, start, count);
    }

    private static String repeat(String text, int count, RunAllowance allowance) {
        allowance.reserveText((long) text.length() * count);
        return text.repeat(count);
    }
}
