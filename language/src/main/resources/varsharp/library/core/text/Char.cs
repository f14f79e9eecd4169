using System.Globalization;

namespace System;

public readonly struct Char : IComparable, IComparable<char>, IEquatable<char>, ISpanFormattable, IConvertible
{
    public const char MinValue = '\0';
    public const char MaxValue = '\uffff';

    public int CompareTo(char value) => this - value;
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<char>(value));
    public bool Equals(char obj) => this == obj;
    public override bool Equals(object obj) => obj is char && this == (char)obj;
    public override int GetHashCode() => this | this << 16;
    public TypeCode GetTypeCode() => TypeCode.Char;
    public override string ToString() => ToString(this);
    public string ToString(IFormatProvider provider) => ToString(this);
    string IFormattable.ToString(string format, IFormatProvider provider) => ToString(this);
    public static extern string ToString(char c);

    bool ISpanFormattable.TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider provider) =>
        Strings.TryWrite(ToString(this), destination, out charsWritten);

    public static bool IsBetween(char c, char minInclusive, char maxInclusive) =>
        (uint)(c - minInclusive) <= (uint)(maxInclusive - minInclusive);

    public static bool IsAscii(char c) => c < 128;
    public static bool IsAsciiDigit(char c) => IsBetween(c, '0', '9');
    public static bool IsAsciiLetterUpper(char c) => IsBetween(c, 'A', 'Z');
    public static bool IsAsciiLetterLower(char c) => IsBetween(c, 'a', 'z');
    public static bool IsAsciiLetter(char c) => IsAsciiLetterLower(c) || IsAsciiLetterUpper(c);
    public static bool IsAsciiLetterOrDigit(char c) => IsAsciiLetter(c) || IsAsciiDigit(c);
    public static bool IsAsciiHexDigit(char c) => IsAsciiHexDigitLower(c) || IsAsciiHexDigitUpper(c);
    public static bool IsAsciiHexDigitLower(char c) => IsAsciiDigit(c) || IsBetween(c, 'a', 'f');
    public static bool IsAsciiHexDigitUpper(char c) => IsAsciiDigit(c) || IsBetween(c, 'A', 'F');

    public static bool IsDigit(char c) => c < 128 ? IsAsciiDigit(c) : Is(c, UnicodeCategory.DecimalDigitNumber);
    public static bool IsUpper(char c) => c < 128 ? IsAsciiLetterUpper(c) : Is(c, UnicodeCategory.UppercaseLetter);
    public static bool IsLower(char c) => c < 128 ? IsAsciiLetterLower(c) : Is(c, UnicodeCategory.LowercaseLetter);
    public static bool IsLetter(char c) => c < 128 ? IsAsciiLetter(c) : Category(c) <= UnicodeCategory.OtherLetter;
    public static bool IsLetterOrDigit(char c) => IsLetter(c) || IsDigit(c);
    public static bool IsControl(char c) => Is(c, UnicodeCategory.Control);
    public static bool IsNumber(char c) => Is(c, UnicodeCategory.DecimalDigitNumber, UnicodeCategory.OtherNumber);
    public static bool IsSymbol(char c) => Is(c, UnicodeCategory.MathSymbol, UnicodeCategory.OtherSymbol);
    public static bool IsSeparator(char c) => Is(c, UnicodeCategory.SpaceSeparator, UnicodeCategory.ParagraphSeparator);

    public static bool IsPunctuation(char c) =>
        Is(c, UnicodeCategory.ConnectorPunctuation, UnicodeCategory.OtherPunctuation);

    public static bool IsWhiteSpace(char c) =>
        c < 128 ? c == ' ' || IsBetween(c, '\t', '\r') : c == '\u0085' || IsSeparator(c);

    public static bool IsSurrogate(char c) => IsBetween(c, '\ud800', '\udfff');
    public static bool IsHighSurrogate(char c) => IsBetween(c, '\ud800', '\udbff');
    public static bool IsLowSurrogate(char c) => IsBetween(c, '\udc00', '\udfff');

    public static bool IsSurrogatePair(char highSurrogate, char lowSurrogate) =>
        IsHighSurrogate(highSurrogate) && IsLowSurrogate(lowSurrogate);

    public static bool IsSurrogatePair(string s, int index) =>
        IsHighSurrogate(s, index) && index + 1 < s.Length && IsLowSurrogate(s[index + 1]);

    public static bool IsSurrogate(string s, int index) => IsSurrogate(Strings.At(s, index));
    public static bool IsHighSurrogate(string s, int index) => IsHighSurrogate(Strings.At(s, index));
    public static bool IsLowSurrogate(string s, int index) => IsLowSurrogate(Strings.At(s, index));
    public static bool IsWhiteSpace(string s, int index) => IsWhiteSpace(Strings.At(s, index));
    public static bool IsControl(string s, int index) => IsControl(Strings.At(s, index));
    public static bool IsSeparator(string s, int index) => IsSeparator(Strings.At(s, index));

    // These look at the whole of a surrogate pair.
    public static bool IsDigit(string s, int index) => Is(CodeAt(s, index), UnicodeCategory.DecimalDigitNumber);
    public static bool IsLetter(string s, int index) => GetUnicodeCategory(s, index) <= UnicodeCategory.OtherLetter;
    public static bool IsLetterOrDigit(string s, int index) => IsLetter(s, index) || IsDigit(s, index);
    public static bool IsUpper(string s, int index) => Is(CodeAt(s, index), UnicodeCategory.UppercaseLetter);
    public static bool IsLower(string s, int index) => Is(CodeAt(s, index), UnicodeCategory.LowercaseLetter);

    public static bool IsNumber(string s, int index) =>
        Is(CodeAt(s, index), UnicodeCategory.DecimalDigitNumber, UnicodeCategory.OtherNumber);

    public static bool IsSymbol(string s, int index) =>
        Is(CodeAt(s, index), UnicodeCategory.MathSymbol, UnicodeCategory.OtherSymbol);

    public static bool IsPunctuation(string s, int index) =>
        Is(CodeAt(s, index), UnicodeCategory.ConnectorPunctuation, UnicodeCategory.OtherPunctuation);

    public static char ToUpper(char c) => (char)Upper(c, Culture.Name);
    public static char ToLower(char c) => (char)Lower(c, Culture.Name);
    public static char ToUpper(char c, CultureInfo culture) => (char)Upper(c, NameOf(culture));
    public static char ToLower(char c, CultureInfo culture) => (char)Lower(c, NameOf(culture));
    public static char ToUpperInvariant(char c) => (char)Upper(c, "");
    public static char ToLowerInvariant(char c) => (char)Lower(c, "");

    public static double GetNumericValue(char c) => c >= 128 ? NumericValue(c) : IsAsciiDigit(c) ? c - '0' : -1;
    public static UnicodeCategory GetUnicodeCategory(char c) => Category(c);
    public static UnicodeCategory GetUnicodeCategory(string s, int index) => Category(CodeAt(s, index));

    public static double GetNumericValue(string s, int index) =>
        IsSurrogatePair(s, index) ? NumericValue(CodeAt(s, index)) : GetNumericValue(s[index]);

    public static string ConvertFromUtf32(int utf32)
    {
        Require.That((uint)utf32 <= 0x10FFFF && (utf32 < 0xD800 || utf32 > 0xDFFF), "utf32",
            "A valid UTF32 value is between 0x000000 and 0x10ffff, inclusive, and should not include surrogate "
            + "codepoint values (0x00d800 ~ 0x00dfff).");
        if (utf32 <= MaxValue) return ToString((char)utf32);
        return ToString((char)(0xD800 + (utf32 - 0x10000 >> 10))) + (char)(0xDC00 + (utf32 & 0x3FF));
    }

    public static int ConvertToUtf32(char highSurrogate, char lowSurrogate)
    {
        Require.That(IsHighSurrogate(highSurrogate), "highSurrogate",
            "A valid high surrogate character is between 0xd800 and 0xdbff, inclusive.");
        Require.That(IsLowSurrogate(lowSurrogate), "lowSurrogate",
            "A valid low surrogate character is between 0xdc00 and 0xdfff, inclusive.");
        return 0x10000 + (highSurrogate - 0xD800 << 10) + (lowSurrogate - 0xDC00);
    }

    public static int ConvertToUtf32(string s, int index)
    {
        Require.NotNull(s, "s");
        if ((uint)index >= (uint)s.Length) throw Require.BadIndex("index");
        if (!IsSurrogate(s[index]) || IsSurrogatePair(s, index)) return CodeAt(s, index);
        string fault = IsHighSurrogate(s[index])
            ? "Found a high surrogate char without a following low surrogate at index: "
            : "Found a low surrogate char without a preceding high surrogate at index: ";
        throw new ArgumentException(
            fault + index
                + ". The input may not be in this encoding, or may not contain valid Unicode (UTF-16) characters.",
            "s");
    }

    public static char Parse(string s)
    {
        Require.NotNull(s, "s");
        return s.Length == 1 ? s[0] : throw new FormatException("String must be exactly one character long.");
    }

    public static bool TryParse(string s, out char result)
    {
        bool parsed = s != null && s.Length == 1;
        result = parsed ? s[0] : '\0';
        return parsed;
    }

    private static string NameOf(CultureInfo culture) => (culture ?? throw new ArgumentNullException("culture")).Name;

    private static int CodeAt(string s, int index) =>
        IsSurrogatePair(s, index) ? ConvertToUtf32(s[index], s[index + 1]) : s[index];

    private static bool Is(int code, UnicodeCategory category) => Category(code) == category;

    private static bool Is(int code, UnicodeCategory first, UnicodeCategory last) =>
        (uint)(Category(code) - first) <= (uint)(last - first);

    // These take any code point.
    internal static extern UnicodeCategory Category(int code);
    internal static extern int Upper(int code, string culture);
    internal static extern int Lower(int code, string culture);
    private static extern double NumericValue(int code);
}
