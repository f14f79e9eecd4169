package varsharp.numbers;

/** The text that {@code ToString()} gives in .NET for the numbers that Java prints differently. */
public final class NumberText {
    static final int DOUBLE_PRECISION = 17;
    static final int FLOAT_PRECISION = 9;

    private NumberText() {}

    public static String ofDouble(double value) {
        return Double.isFinite(value) ? general(Digits.shortest(value), DOUBLE_PRECISION) : Double.toString(value);
    }

    public static String ofFloat(float value) {
        return Float.isFinite(value) ? general(Digits.shortest(value), FLOAT_PRECISION) : Float.toString(value);
    }

    public static String ofUInt(int bits) {
        return Integer.toUnsignedString(bits);
    }

    public static String ofULong(long bits) {
        return Long.toUnsignedString(bits);
    }

    private static String general(Digits digits, int precision) {
        return digits.general(precision, 'E', Digits.Marks.INVARIANT);
    }
}
