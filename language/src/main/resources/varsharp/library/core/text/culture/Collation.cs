namespace System.Globalization;

// Comparing and searching, by the name of a culture and a set of CompareOptions. The arguments have been checked.
internal static class Collation
{
    public const int IgnoreCase = 1;
    public const int OrdinalIgnoreCase = 0x10000000;
    public const int Ordinal = 0x40000000;

    public static string CultureOf(StringComparison comparison) =>
        comparison <= StringComparison.CurrentCultureIgnoreCase ? Culture.Name : "";

    public static int OptionsOf(StringComparison comparison)
    {
        if (comparison == StringComparison.Ordinal) return Ordinal;
        if (comparison == StringComparison.OrdinalIgnoreCase) return OrdinalIgnoreCase;
        return (uint)comparison < (uint)StringComparison.Ordinal ? (int)comparison & IgnoreCase : throw Unsupported();
    }

    private static Exception Unsupported() =>
        new ArgumentException("The string comparison type passed in is currently not supported.", "comparisonType");

    public static extern int Compare(string culture, int options, string left, string right);
    public static extern int Hash(string culture, int options, string text);
    public static extern bool HasPrefix(string culture, int options, string text, string value);
    public static extern bool HasSuffix(string culture, int options, string text, string value);
    public static extern int Find(string culture, int options, string text, string value, int start, int end);
    public static extern int FindLast(string culture, int options, string text, string value, int start, int end);
    public static extern string Replace(string culture, int options, string text, string oldValue, string newValue);
}
