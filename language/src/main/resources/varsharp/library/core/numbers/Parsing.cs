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
        string text = Canonical(s, (int)style);
        if (text == null) return Outcome.Malformed;
        bool hex = (style & NumberStyles.AllowHexSpecifier) != 0;
        if (!hex) text = WholeNumber(text);
        if (text == null) return Outcome.OutOfRange;
        bool negative = text[0] == '-';
        ulong limit = hex ? max + (ulong)-min : negative ? (ulong)-min : max;
        ulong magnitude;
        if (!TryMagnitude(text, negative ? 1 : 0, hex ? 16 : 10, limit, out magnitude)) return Outcome.OutOfRange;
        value = negative ? -(long)magnitude : (long)magnitude;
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

    // The text of a real number in a form that the three conversions below accept.
    public static string Real(string s, NumberStyles style)
    {
        Require.NotNull(s, "s");
        return TryReal(s, style) ?? throw Require.BadFormat();
    }

    public static string TryReal(string s, NumberStyles style) =>
        s == null ? null : Canonical(s, (int)style) ?? Symbol(s.Trim().ToLower());

    private static string Symbol(string name)
    {
        if (name == "nan" || name == "-nan" || name == "+nan") return "NaN";
        if (name == "infinity" || name == "+infinity") return "Infinity";
        return name == "-infinity" ? "-Infinity" : null;
    }

    // The number without white space, separators or symbols, or null if the style does not allow the text.
    public static extern string Canonical(string s, int style);

    // A canonical number as an optional minus and digits, or null if it has a fraction or is vast.
    private static extern string WholeNumber(string canonical);

    public static extern double ToDouble(string canonical);
    public static extern float ToFloat(string canonical);
    public static extern bool FitsDecimal(string canonical);
    public static extern decimal ToDecimal(string canonical);
}
