using System.Globalization;

namespace System;

public readonly struct Char : IComparable, IComparable<char>, IEquatable<char>, IConvertible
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
    public static extern string ToString(char c);

    public static bool IsBetween(char c, char minInclusive, char maxInclusive) =>
        c >= minInclusive && c <= maxInclusive;

    public static bool IsAscii(char c) => c < 128;
    public static bool IsAsciiDigit(char c) => IsBetween(c, '0', '9');
    public static bool IsAsciiLetterUpper(char c) => IsBetween(c, 'A', 'Z');
    public static bool IsAsciiLetterLower(char c) => IsBetween(c, 'a', 'z');
    public static bool IsAsciiLetter(char c) => IsAsciiLetterLower(c) || IsAsciiLetterUpper(c);
    public static bool IsAsciiLetterOrDigit(char c) => IsAsciiLetter(c) || IsAsciiDigit(c);
    public static bool IsAsciiHexDigit(char c) => Parsing.DigitValue(c) < 16;

    public static bool IsDigit(char c) => c < 128 ? IsAsciiDigit(c) : Is(c, UnicodeCategory.DecimalDigitNumber);
    public static bool IsUpper(char c) => c < 128 ? IsAsciiLetterUpper(c) : Is(c, UnicodeCategory.UppercaseLetter);
    public static bool IsLower(char c) => c < 128 ? IsAsciiLetterLower(c) : Is(c, UnicodeCategory.LowercaseLetter);
    public static bool IsLetter(char c) => c < 128 ? IsAsciiLetter(c) : Category(c) <= (int)UnicodeCategory.OtherLetter;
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

    public static bool IsDigit(string s, int index) => IsDigit(Strings.At(s, index));
    public static bool IsLetter(string s, int index) => IsLetter(Strings.At(s, index));
    public static bool IsLetterOrDigit(string s, int index) => IsLetterOrDigit(Strings.At(s, index));
    public static bool IsNumber(string s, int index) => IsNumber(Strings.At(s, index));
    public static bool IsUpper(string s, int index) => IsUpper(Strings.At(s, index));
    public static bool IsLower(string s, int index) => IsLower(Strings.At(s, index));
    public static bool IsWhiteSpace(string s, int index) => IsWhiteSpace(Strings.At(s, index));
    public static bool IsControl(string s, int index) => IsControl(Strings.At(s, index));
    public static bool IsSymbol(string s, int index) => IsSymbol(Strings.At(s, index));
    public static bool IsSeparator(string s, int index) => IsSeparator(Strings.At(s, index));
    public static bool IsSurrogate(string s, int index) => IsSurrogate(Strings.At(s, index));
    public static bool IsHighSurrogate(string s, int index) => IsHighSurrogate(Strings.At(s, index));
    public static bool IsLowSurrogate(string s, int index) => IsLowSurrogate(Strings.At(s, index));
    public static bool IsPunctuation(string s, int index) => IsPunctuation(Strings.At(s, index));

    public static char ToUpper(char c) => (char)Upper(c, "");
    public static char ToLower(char c) => (char)Lower(c, "");
    public static char ToUpper(char c, CultureInfo culture) => ToUpper(c);
    public static char ToLower(char c, CultureInfo culture) => ToLower(c);
    public static char ToUpperInvariant(char c) => ToUpper(c);
    public static char ToLowerInvariant(char c) => ToLower(c);

    public static double GetNumericValue(char c) => NumericValue(c);
    public static double GetNumericValue(string s, int index) => GetNumericValue(Strings.At(s, index));
    public static UnicodeCategory GetUnicodeCategory(char c) => (UnicodeCategory)Category(c);

    public static string ConvertFromUtf32(int utf32)
    {
        Require.That((uint)utf32 <= 0x10FFFF && (utf32 < 0xD800 || utf32 > 0xDFFF), "utf32",
            "A valid UTF32 value is between 0x000000 and 0x10ffff, inclusive, and should not include surrogate "
            + "codepoint values (0x00d800 ~ 0x00dfff).");
        if (utf32 <= MaxValue) return ToString((char)utf32);
        return ToString((char)(0xD800 + (utf32 - 0x10000 >> 10))) + (char)(0xDC00 + (utf32 & 0x3FF));
    }

    public static int ConvertToUtf32(char highSurrogate, char lowSurrogate) =>
        0x10000 + (highSurrogate - 0xD800 << 10) + (lowSurrogate - 0xDC00);

    public static int ConvertToUtf32(string s, int index) =>
        IsHighSurrogate(s[index]) ? ConvertToUtf32(s[index], s[index + 1]) : s[index];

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

    private static bool Is(char c, UnicodeCategory category) => Category(c) == (int)category;

    private static bool Is(char c, UnicodeCategory first, UnicodeCategory last) =>
        (uint)(Category(c) - (int)first) <= (uint)(last - first);

    private static extern int Category(int code);
    private static extern int Upper(int code, string culture);
    private static extern int Lower(int code, string culture);
    private static extern double NumericValue(int code);
}
