package varsharp.library;

import java.text.Normalizer;
import java.util.function.IntUnaryOperator;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Program;

/** {@code System.String}. The C# side has checked the arguments, except for the indexer's. */
final class StringIntrinsics {
    private static final int MAX_LENGTH = 0x3FFFFFDF;

    private StringIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Program program = extern.program();
        return switch (extern.name()) {
            case "get_Length" -> Intrinsic.inline((String self) -> self.length());
            case "get_Item" -> Intrinsic.inline((String self, Integer index) -> charAt(program, self, index));
            case "Equals" -> Intrinsic.inline(StringIntrinsics::equal);
            case "GetHashCode" -> Intrinsic.inline((String self) -> self.hashCode());
            case "CompareOrdinal" -> Intrinsic.of(StringIntrinsics::compare);
            case "ToUpper" -> Intrinsic.of((String self) -> mapped(self, CharIntrinsics::toUpper));
            case "ToLower" -> Intrinsic.of((String self) -> mapped(self, CharIntrinsics::toLower));
            case "Intern" -> Intrinsic.of((String text) -> text == null ? null : text.intern());
            case "FromChars" -> Intrinsic.of(StringIntrinsics::fromChars);
            case "CopyChars" ->
                Intrinsic.action((String self, Integer start, Integer end, ArrayObject.Chars into, Integer at) ->
                        self.getChars(start, end, into.data, at));
            case "Part" -> Intrinsic.of((String self, Integer start, Integer end) -> self.substring(start, end));
            case "Repeat" -> Intrinsic.of((String self, Integer count) -> repeat(program, self, count));
            case "HasAt" -> Intrinsic.of((String self, String value, Integer at) -> self.startsWith(value, at));
            case "FindChar" -> Intrinsic.inline(StringIntrinsics::findChar);
            case "Find" ->
                Intrinsic.of(
                        (String self, String value, Integer start, Integer end) -> self.indexOf(value, start, end));
            case "FindLast" -> Intrinsic.of((String self, String value, Integer last) -> self.lastIndexOf(value, last));
            case "ReplaceAll" -> Intrinsic.of((String self, String old, String value) -> self.replace(old, value));
            case "Normalized" -> Intrinsic.of((String self, Integer form) -> Normalizer.normalize(self, form(form)));
            default -> null;
        };
    }

    /** From a {@code System.Text.NormalizationForm}. */
    private static Normalizer.Form form(int value) {
        return switch (value) {
            case 2 -> Normalizer.Form.NFD;
            case 5 -> Normalizer.Form.NFKC;
            case 6 -> Normalizer.Form.NFKD;
            default -> Normalizer.Form.NFC;
        };
    }

    private static int charAt(Program program, String text, int index) {
        if (index < 0 || index >= text.length()) {
            throw program.execution().exceptions().raise("System.IndexOutOfRangeException");
        }
        return text.charAt(index);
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
        if (shared < 2 && left.regionMatches(0, right, 0, shared)) {
            int order = charOrZero(left, shared) - charOrZero(right, shared);
            return order != 0 ? order : left.compareTo(right);
        }
        return left.compareTo(right);
    }

    private static int charOrZero(String text, int index) {
        return index < text.length() ? text.charAt(index) : 0;
    }

    /** Maps character by character, since .NET's changes of case never change the length. */
    private static String mapped(String text, IntUnaryOperator mapping) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = (char) mapping.applyAsInt(chars[i]);
        }
        return String.valueOf(chars);
    }

    private static String fromChars(ArrayObject.Chars chars, int start, int count) {
        return count == 0 ? "" : String.valueOf(chars.data, start, count);
    }

    private static String repeat(Program program, String text, int count) {
        if ((long) text.length() * count > MAX_LENGTH) {
            throw program.execution().exceptions().raise("System.OutOfMemoryException");
        }
        return text.repeat(count);
    }
}
