using System.Text;

namespace System.Globalization;

public sealed class TextInfo
{
    private const string CommaLanguages = " as bn bo en gu he hi hy ja km kn ko mr ne or pa ta th ug vi yue zh ";

    internal TextInfo(string cultureName) => CultureName = cultureName;

    public string CultureName { get; }

    public string ListSeparator =>
        CultureName is "" or "es-MX" or "es-US" || CommaLanguages.Contains(" " + CultureName.Split('-')[0] + " ")
            ? ","
            : ";";

    public char ToUpper(char c) => (char)char.Upper(c, CultureName);
    public char ToLower(char c) => (char)char.Lower(c, CultureName);
    public string ToUpper(string str) => Text(str).Upper(CultureName);
    public string ToLower(string str) => Text(str).Lower(CultureName);

    // A word that is all capitals is taken for an acronym, and left alone.
    public string ToTitleCase(string str)
    {
        var result = new StringBuilder();
        int end;
        for (int start = 0; start < Text(str).Length; start = end)
        {
            end = start + 1;
            if (!char.IsLetter(str[start]))
            {
                result.Append(str[start]);
                continue;
            }
            bool acronym = !char.IsLower(str[start]);
            for (; end < str.Length && ContinuesWord(str[end]); end++) acronym &= !char.IsLower(str[end]);
            int capitals = IsDutchIJ(str, start) ? 2 : 1;
            string rest = str.Part(start + capitals, end);
            result.Append(ToUpper(str.Substring(start, capitals))).Append(acronym ? rest : ToLower(rest));
        }
        return result.ToString();
    }

    public override bool Equals(object obj) => obj is TextInfo other && CultureName == other.CultureName;
    public override int GetHashCode() => CultureName.GetHashCode();
    public override string ToString() => "TextInfo - " + CultureName;

    private bool IsDutchIJ(string str, int start) =>
        CultureName.HasAt("nl-", 0) && string.Compare(str, start, "ij", 0, 2, StringComparison.OrdinalIgnoreCase) == 0;

    private static bool ContinuesWord(char c) =>
        c == '\'' || char.GetUnicodeCategory(c) < UnicodeCategory.SpaceSeparator
            || char.GetUnicodeCategory(c) is UnicodeCategory.Surrogate or UnicodeCategory.PrivateUse;

    private static string Text(string str) => str ?? throw new ArgumentNullException("str");
}
