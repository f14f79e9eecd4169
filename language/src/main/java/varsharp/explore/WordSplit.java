package varsharp.explore;

import java.util.List;
import varsharp.numbers.DecimalValue;
import varsharp.runtime.Kind;
import varsharp.runtime.RuntimeType;

/**
 * How a value that is not a struct falls into several words, low first. A nullable has one word for whether it has a
 * value, then those of the value.
 *
 * @param kind how the value, or a nullable's value, is carried; OBJECT means decimal
 * @param valueWords how many words that value takes
 */
record WordSplit(Kind kind, int valueWords, boolean nullable) {
    private static final int DECIMAL_WORDS = 4;
    private static final List<String> DECIMAL_NAMES = List.of("low word", "middle word", "high word", "sign and scale");
    private static final long LOW = 0xFFFFFFFFL;

    /** Null if a variable of the type is one word. */
    static WordSplit of(RuntimeType type, int wordSize) {
        if (type == null) {
            return null;
        }
        RuntimeType value = type.isNullable() ? type.element() : type;
        if (value.kind() == Kind.OBJECT && !value.isDecimal()) {
            return null;
        }
        int words = switch (value.kind()) {
            case OBJECT -> DECIMAL_WORDS;
            case LONG, DOUBLE -> Long.SIZE / wordSize;
            case BOOLEAN, INT, FLOAT -> 1;
        };
        return words == 1 && value == type ? null : new WordSplit(value.kind(), words, value != type);
    }

    /** The bits of a simple value of up to 64 bits; zero for a reference. */
    static long bitsOf(Object value) {
        return switch (value) {
            case Boolean flag -> flag ? 1 : 0;
            case Integer number -> number & LOW;
            case Long number -> number;
            case Float number -> Float.floatToRawIntBits(number) & LOW;
            case Double number -> Double.doubleToRawLongBits(number);
            case null, default -> 0;
        };
    }

    int count() {
        return nullable ? valueWords + 1 : valueWords;
    }

    String nameOf(int part) {
        int index = nullable ? part - 1 : part;
        if (index < 0 || valueWords == 1) {
            return index < 0 ? "HasValue" : "Value";
        }
        if (valueWords == DECIMAL_WORDS) {
            return DECIMAL_NAMES.get(index);
        }
        return index == 0 ? "low word" : "high word";
    }

    long[] split(Object value) {
        long[] words = new long[count()];
        if (value == null) {
            return words;
        }
        int first = words.length - valueWords;
        words[0] = 1;
        for (int i = 0; i < valueWords; i++) {
            if (value instanceof DecimalValue decimal) {
                words[first + i] = decimal.word(i) & LOW;
            } else {
                words[first + i] = valueWords == 1 ? bitsOf(value) : (bitsOf(value) >>> (i * Integer.SIZE)) & LOW;
            }
        }
        return words;
    }

    Object join(long[] words) {
        if (nullable && words[0] == 0) {
            return null;
        }
        int first = words.length - valueWords;
        long bits = valueWords == 1 ? words[first] : words[first] | (words[first + 1] << Integer.SIZE);
        return switch (kind) {
            case BOOLEAN -> Boolean.valueOf(bits != 0);
            case INT -> Integer.valueOf((int) bits);
            case LONG -> Long.valueOf(bits);
            case FLOAT -> Float.valueOf(Float.intBitsToFloat((int) bits));
            case DOUBLE -> Double.valueOf(Double.longBitsToDouble(bits));
            case OBJECT ->
                DecimalValue.fromWords(
                        (int) words[first], (int) words[first + 1], (int) words[first + 2], (int) words[first + 3]);
        };
    }
}
