using System.Globalization;

namespace System;

// Reads numbers from text for the Parse and TryParse methods.
internal static class Parsing
{
    public const NumberStyles RealStyle = NumberStyles.Float | NumberStyles.AllowThousands;
    private const NumberStyles OtherRadix = NumberStyles.AllowHexSpecifier | NumberStyles.AllowBinarySpecifier;

    private enum Outcome { Parsed, Malformed, OutOfRange }

    public static string Given(string s) => s ?? throw new ArgumentNullException("s");

    public static Exception Malformed(string s) =>
        new FormatException("The input string '" + s + "' was not in a correct format.");

    public static long Integer(string s, NumberStyles style, IFormatProvider provider, long min, ulong max, string type)
    {
        Outcome outcome = ReadInteger(Given(s), style, provider, min, max, out long value);
        if (outcome == Outcome.Malformed) throw Malformed(s);
        if (outcome == Outcome.OutOfRange) throw Require.Overflow(type);
        return value;
    }

    public static bool TryInteger(
        string s, NumberStyles style, long min, ulong max, out long value, IFormatProvider provider = null) =>
        ReadInteger(s ?? "", style, provider, min, max, out value) == Outcome.Parsed;

    private static Outcome ReadInteger(
        string s, NumberStyles style, IFormatProvider provider, long min, ulong max, out long value)
    {
        if ((uint)style <= (uint)NumberStyles.Any && TryPlainDigits(s, out value) && (ulong)value <= max)
        {
            return Outcome.Parsed;
        }
        value = 0;
        object numeral = Whole(s, style, provider);
        if (numeral == null) return Outcome.Malformed;
        // In another radix the digits are the bits, those of a negative number included.
        long? whole = (style & OtherRadix) != 0
            ? ToInteger(numeral, 0, max + (ulong)-min)
            : ToInteger(numeral, min, max);
        value = whole.GetValueOrDefault();
        return whole.HasValue ? Outcome.Parsed : Outcome.OutOfRange;
    }

    // A number as the interpreter has read it, or null if the style does not allow the text.
    public static object Whole(string s, NumberStyles style, IFormatProvider provider)
    {
        NumberStyles rest = Defined(style) & ~(NumberStyles.AllowLeadingWhite | NumberStyles.AllowTrailingWhite);
        if ((rest & OtherRadix) != 0 && rest != NumberStyles.AllowHexSpecifier
            && rest != NumberStyles.AllowBinarySpecifier)
        {
            throw new ArgumentException("With the AllowHexSpecifier or AllowBinarySpecifier bit set in the enum bit "
                + "field, the only other valid bits that can be combined into the enum value must be AllowLeadingWhite "
                + "and AllowTrailingWhite.", "style");
        }
        return Numeral(s, (int)style, Culture.Numbers(provider));
    }

    public static object Real(string s, NumberStyles style, IFormatProvider provider)
    {
        if ((Defined(style) & OtherRadix) != 0)
        {
            throw new ArgumentException("The number styles AllowHexSpecifier and AllowBinarySpecifier are not "
                + "supported on floating point data types.", "style");
        }
        return Numeral(s ?? "", (int)style, Culture.Numbers(provider));
    }

    public static double? Double(string s, NumberStyles style, IFormatProvider provider) =>
        Real(s, style, provider) is object numeral ? ToDouble(numeral) : NonFinite(s ?? "", Culture.Numbers(provider));

    public static float? Float(string s, NumberStyles style, IFormatProvider provider) =>
        Real(s, style, provider) is object numeral
            ? ToFloat(numeral)
            : (float?)NonFinite(s ?? "", Culture.Numbers(provider));

    private static NumberStyles Defined(NumberStyles style) =>
        (style & ~(NumberStyles.Any | OtherRadix)) == 0
            ? style
            : throw new ArgumentException("An undefined NumberStyles value is being used.", "style");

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

    private static extern object Numeral(string s, int style, object culture);
    private static extern double? NonFinite(string s, object culture);
    private static extern double ToDouble(object numeral);
    private static extern float ToFloat(object numeral);

    // Null if the type cannot hold it.
    private static extern long? ToInteger(object numeral, long min, ulong max);
    public static extern decimal? ToDecimal(object numeral);
}
