namespace System.Globalization;

// Every culture has the invariant culture's data, as in .NET's invariant globalization mode.
public class CultureInfo : IFormatProvider
{
    public CultureInfo(string name, bool useUserOverride = true)
    {
        Require.NotNull(name, "name");
        Name = name;
    }

    public static CultureInfo InvariantCulture { get; } = new CultureInfo("");
    public static CultureInfo CurrentCulture { get; set; } = InvariantCulture;
    public static CultureInfo CurrentUICulture { get; set; } = InvariantCulture;
    public static CultureInfo DefaultThreadCurrentCulture { get; set; }
    public static CultureInfo GetCultureInfo(string name) => new CultureInfo(name);
    public static CultureInfo CreateSpecificCulture(string name) => new CultureInfo(name);

    public string Name { get; }
    public TextInfo TextInfo => new TextInfo();
    public NumberFormatInfo NumberFormat => NumberFormatInfo.InvariantInfo;
    public DateTimeFormatInfo DateTimeFormat => DateTimeFormatInfo.InvariantInfo;

    public virtual object GetFormat(Type formatType)
    {
        if (formatType == typeof(NumberFormatInfo)) return NumberFormat;
        return formatType == typeof(DateTimeFormatInfo) ? DateTimeFormat : null;
    }

    public override string ToString() => Name;
}

public sealed class NumberFormatInfo : IFormatProvider
{
    public static NumberFormatInfo InvariantInfo { get; } = new NumberFormatInfo();
    public static NumberFormatInfo CurrentInfo => InvariantInfo;

    public object GetFormat(Type formatType) => formatType == typeof(NumberFormatInfo) ? this : null;
}

public sealed class TextInfo
{
    internal TextInfo() { }

    public string ToUpper(string str) => str.ToUpper();
    public string ToLower(string str) => str.ToLower();

    public string ToTitleCase(string str)
    {
        string result = "";
        int end;
        for (int start = 0; start < str.Length; start = end)
        {
            end = start + 1;
            while (char.IsLetter(str[start]) && end < str.Length && ContinuesWord(str[end])) end++;
            string word = str.Part(start, end);
            bool acronym = word == word.ToUpper();
            result += acronym ? word : char.ToUpper(word[0]) + word.Substring(1).ToLower();
        }
        return result;
    }

    private static bool ContinuesWord(char c) => char.IsLetterOrDigit(c) || c == '\'';
}

public static class CharUnicodeInfo
{
    public static UnicodeCategory GetUnicodeCategory(char ch) => char.GetUnicodeCategory(ch);
}

public enum UnicodeCategory
{
    UppercaseLetter, LowercaseLetter, TitlecaseLetter, ModifierLetter, OtherLetter, NonSpacingMark,
    SpacingCombiningMark, EnclosingMark, DecimalDigitNumber, LetterNumber, OtherNumber, SpaceSeparator, LineSeparator,
    ParagraphSeparator, Control, Format, Surrogate, PrivateUse, ConnectorPunctuation, DashPunctuation, OpenPunctuation,
    ClosePunctuation, InitialQuotePunctuation, FinalQuotePunctuation, OtherPunctuation, MathSymbol, CurrencySymbol,
    ModifierSymbol, OtherSymbol, OtherNotAssigned
}
