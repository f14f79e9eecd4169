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

    public static string Format(long value, int bits, string format) => Valid(FormatLong(value, bits, format));
    public static string FormatUnsigned(ulong value, string format) => Valid(FormatULong(value, format));

    public static string Valid(string formatted)
    {
        if (formatted == null) throw new FormatException("Format specifier was invalid.");
        return formatted;
    }

    private static extern string FormatLong(long value, int bits, string format);
    private static extern string FormatULong(ulong value, string format);
    public static extern string FormatFloat(float value, string format);
    public static extern string FormatDouble(double value, string format);
    public static extern string FormatDecimal(decimal value, string format);
}
