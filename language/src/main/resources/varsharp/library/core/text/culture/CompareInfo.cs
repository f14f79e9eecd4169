namespace System.Globalization;

[Flags]
public enum CompareOptions
{
    None = 0, IgnoreCase = 1, IgnoreNonSpace = 2, IgnoreSymbols = 4, IgnoreKanaType = 8, IgnoreWidth = 16,
    NumericOrdering = 32, OrdinalIgnoreCase = 0x10000000, StringSort = 0x20000000, Ordinal = 0x40000000
}

public sealed class CompareInfo
{
    private const int ForSearching = 31;
    private const int ForOrdering = ForSearching | (int)(CompareOptions.NumericOrdering | CompareOptions.StringSort);

    internal CompareInfo(string name) => Name = name;

    public static CompareInfo GetCompareInfo(string name) => CultureInfo.GetCultureInfo(name).CompareInfo;

    public string Name { get; }

    public int Compare(string string1, string string2) => Compare(string1, string2, CompareOptions.None);

    public int Compare(string string1, string string2, CompareOptions options) =>
        Collation.Compare(Name, Ordering(options), string1, string2);

    public int Compare(
        string string1, int offset1, int length1, string string2, int offset2, int length2,
            CompareOptions options = 0) =>
        Compare(string1?.Substring(offset1, length1), string2?.Substring(offset2, length2), options);

    public int GetHashCode(string source, CompareOptions options) =>
        Collation.Hash(Name, Ordering(options), Source(source));

    public bool IsPrefix(string source, string prefix, CompareOptions options = 0) =>
        Collation.HasPrefix(
            Name, Searching(options), Source(source), prefix ?? throw new ArgumentNullException("prefix"));

    public bool IsSuffix(string source, string suffix, CompareOptions options = 0) =>
        Collation.HasSuffix(
            Name, Searching(options), Source(source), suffix ?? throw new ArgumentNullException("suffix"));

    public int IndexOf(string source, char value, CompareOptions options = 0) =>
        IndexOf(source, value.ToString(), options);

    public int IndexOf(string source, string value, CompareOptions options = 0) => IndexOf(source, value, 0, options);

    public int IndexOf(string source, string value, int startIndex, CompareOptions options = 0) =>
        IndexOf(source, value, startIndex, Source(source).Length - startIndex, options);

    public int IndexOf(string source, string value, int startIndex, int count, CompareOptions options = 0) =>
        StringSearch.First(Name, Searching(options), Source(source), value, startIndex, count);

    public int LastIndexOf(string source, char value, CompareOptions options = 0) =>
        LastIndexOf(source, value.ToString(), options);

    public int LastIndexOf(string source, string value, CompareOptions options = 0) =>
        LastIndexOf(source, value, Source(source).Length - 1, options);

    public int LastIndexOf(string source, string value, int startIndex, CompareOptions options = 0) =>
        LastIndexOf(source, value, startIndex, startIndex + 1, options);

    public int LastIndexOf(string source, string value, int startIndex, int count, CompareOptions options = 0) =>
        StringSearch.Last(Name, Searching(options), Source(source), value, startIndex, count);

    public override bool Equals(object value) => value is CompareInfo other && Name == other.Name;
    public override int GetHashCode() => Name.GetHashCode();
    public override string ToString() => "CompareInfo - " + Name;

    internal static int Ordering(CompareOptions options) =>
        options.HasFlag(CompareOptions.Ordinal) && options != CompareOptions.Ordinal
            ? throw new ArgumentException("CompareOption.Ordinal cannot be used with other options.", "options")
            : Valid((int)options, ForOrdering);

    private static int Searching(CompareOptions options) => Valid((int)options, ForSearching);
    private static string Source(string source) => source ?? throw new ArgumentNullException("source");

    private static int Valid(int options, int allowed) =>
        (options & ~allowed) == 0 || options == Collation.Ordinal || options == Collation.OrdinalIgnoreCase
            ? options
            : throw new ArgumentException("Value of flags is invalid.", "options");
}
