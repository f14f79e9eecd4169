using System.Globalization;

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

    public static string Format(long value, bool signed, int bits, string format, IFormatProvider provider) =>
        Valid(FormatInteger(value, signed, bits, format, Culture.Numbers(provider)));

    public static string Valid(string formatted) => formatted ?? throw InvalidFormat();
    private static Exception InvalidFormat() => new FormatException("Format specifier was invalid.");

    private static extern string FormatInteger(long value, bool signed, int bits, string format, object culture);
    public static extern string FormatFloat(float value, string format, object culture);
    public static extern string FormatDouble(double value, string format, object culture);
    public static extern string FormatDecimal(decimal value, string format, object culture);
}
