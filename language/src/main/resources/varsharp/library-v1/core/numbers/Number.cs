namespace System;

// Turns numbers into text. The formatting methods return null for a format string that is not valid.
internal static class Number
{
    public static extern string IntText(int value);
    public static extern string LongText(long value);
    public static extern string ULongText(ulong value);
    public static extern string FloatText(float value);
    public static extern string DoubleText(double value);
    public static extern string DecimalText(decimal value);

    public static string Format(long value, int bits, string format) =>
        Valid(FormatInteger(value, true, bits, format, null));

    public static string FormatUnsigned(ulong value, string format) =>
        Valid(FormatInteger((long)value, false, 64, format, null));

    public static string Valid(string formatted)
    {
        if (formatted == null) throw new FormatException("Format specifier was invalid.");
        return formatted;
    }

    // A null culture is the invariant one.
    private static extern string FormatInteger(long value, bool signed, int bits, string format, object culture);
    public static extern string FormatFloat(float value, string format, object culture = null);
    public static extern string FormatDouble(double value, string format, object culture = null);
    public static extern string FormatDecimal(decimal value, string format, object culture = null);
    public static extern double ToDouble(object numeral);
    public static extern float ToFloat(object numeral);
    public static extern decimal? ToDecimal(object numeral);
}
