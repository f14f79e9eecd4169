using System.Globalization;

namespace System;

// Reads numbers from text for the Parse and TryParse methods.
internal static class Parsing
{
    private enum Outcome { Parsed, Malformed, OutOfRange }

    public static long Integer(string s, NumberStyles style, long min, ulong max, string type)
    {
        Require.NotNull(s, "s");
        long value;
        Outcome outcome = ReadInteger(s, style, min, max, out value);
        if (outcome == Outcome.Malformed) throw Require.BadFormat();
        if (outcome == Outcome.OutOfRange) throw Require.Overflow(type);
        return value;
    }

    public static bool TryInteger(string s, NumberStyles style, long min, ulong max, out long value)
    {
        value = 0;
        return s != null && ReadInteger(s, style, min, max, out value) == Outcome.Parsed;
    }

    private static Outcome ReadInteger(string s, NumberStyles style, long min, ulong max, out long value)
    {
        if ((style & NumberStyles.AllowHexSpecifier) == 0 && TryPlainDigits(s, out value) && (ulong)value <= max)
        {
            return Outcome.Parsed;
        }
        value = 0;
        object numeral = Numeral(s, (int)style);
        if (numeral == null) return Outcome.Malformed;
        bool hex = (style & NumberStyles.AllowHexSpecifier) != 0;
        long? whole = hex ? ToInteger(numeral, 0, max + (ulong)-min) : ToInteger(numeral, min, max);
        if (whole == null) return Outcome.OutOfRange;
        value = whole.Value;
        return Outcome.Parsed;
    }

    // The usual case: nothing but digits, and too few of them to overflow.
    private static bool TryPlainDigits(string s, out long value)
    {
        long sum = 0;
        int at = 0;
        for (; at < s.Length && at < 18 && s[at] >= '0' && s[at] <= '9'; at++) sum = sum * 10 + (s[at] - '0');
        value = sum;
        return at > 0 && at == s.Length;
    }

    // Reads the valid digits from start to the end of the text; false if their value is over the limit.
    public static bool TryMagnitude(string text, int start, int radix, ulong limit, out ulong magnitude)
    {
        magnitude = 0;
        ulong lastSafe = limit / (ulong)radix;
        for (int i = start; i < text.Length; i++)
        {
            if (magnitude > lastSafe) return false;
            magnitude *= (ulong)radix;
            ulong digit = (ulong)DigitValue(text[i]);
            if (digit > limit - magnitude) return false;
            magnitude += digit;
        }
        return true;
    }

    // Over every radix when the character is not a digit.
    public static int DigitValue(char c)
    {
        if (c >= '0' && c <= '9') return c - '0';
        int letter = (c | 0x20) - 'a';
        return letter >= 0 && letter < 6 ? letter + 10 : int.MaxValue;
    }

    // A numeral, or the name of a value that is not finite.
    public static object Real(string s, NumberStyles style)
    {
        Require.NotNull(s, "s");
        return TryReal(s, style) ?? throw Require.BadFormat();
    }

    public static object TryReal(string s, NumberStyles style) =>
        s == null ? null : Numeral(s, (int)style) ?? Symbol(s.Trim().ToLower());

    private static string Symbol(string name)
    {
        if (name == "nan" || name == "-nan" || name == "+nan") return "NaN";
        if (name == "infinity" || name == "+infinity") return "Infinity";
        return name == "-infinity" ? "-Infinity" : null;
    }

    public static double ToDouble(object real) => real is string name ? NonFinite(name).Value : Number.ToDouble(real);
    public static float ToFloat(object real) => real is string ? (float)ToDouble(real) : Number.ToFloat(real);
    public static bool FitsDecimal(object numeral) => Number.ToDecimal(numeral) != null;
    public static decimal ToDecimal(object numeral) => Number.ToDecimal(numeral).Value;

    // A number as the interpreter has read it, or null if the style does not allow the text.
    public static extern object Numeral(string s, int style, object culture = null);

    private static extern double? NonFinite(string s, object culture = null);
    private static extern long? ToInteger(object numeral, long min, ulong max);
}
