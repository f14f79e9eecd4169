using System.Collections;
using System.Collections.Generic;
using System.Globalization;

namespace System;

public abstract class StringComparer : IComparer<string>, IEqualityComparer<string>, IComparer, IEqualityComparer
{
    protected StringComparer() { }

    public static StringComparer Ordinal { get; } = new OrdinalCaseSensitiveComparer();
    public static StringComparer OrdinalIgnoreCase { get; } = new OrdinalIgnoreCaseComparer();
    public static StringComparer InvariantCulture { get; } = new CultureAwareComparer("", 0);

    public static StringComparer InvariantCultureIgnoreCase { get; } = new CultureAwareComparer(
        "", Collation.IgnoreCase);

    public static StringComparer CurrentCulture => new CultureAwareComparer(Culture.Name, 0);

    public static StringComparer CurrentCultureIgnoreCase =>
        new CultureAwareComparer(Culture.Name, Collation.IgnoreCase);

    public static StringComparer FromComparison(StringComparison comparisonType) => comparisonType switch
    {
        StringComparison.Ordinal => Ordinal,
        StringComparison.OrdinalIgnoreCase => OrdinalIgnoreCase,
        StringComparison.InvariantCulture => InvariantCulture,
        StringComparison.InvariantCultureIgnoreCase => InvariantCultureIgnoreCase,
        _ => new CultureAwareComparer(Culture.Name, Collation.OptionsOf(comparisonType))
    };

    public static StringComparer Create(CultureInfo culture, bool ignoreCase) =>
        Create(culture, ignoreCase ? CompareOptions.IgnoreCase : CompareOptions.None);

    public static StringComparer Create(CultureInfo culture, CompareOptions options)
    {
        Require.NotNull(culture, "culture");
        return new CultureAwareComparer(culture.Name, CompareInfo.Ordering(options));
    }

    public abstract int Compare(string x, string y);
    public abstract bool Equals(string x, string y);
    public abstract int GetHashCode(string obj);

    public int Compare(object x, object y)
    {
        if (x is string && y is string) return Compare((string)x, (string)y);
        if (x == y || x == null || y == null) return x == y ? 0 : x == null ? -1 : 1;
        return x is IComparable comparable
            ? comparable.CompareTo(y)
            : throw new ArgumentException("At least one object must implement IComparable.");
    }

    public new bool Equals(object x, object y) =>
        x is string && y is string ? Equals((string)x, (string)y) : object.Equals(x, y);

    public int GetHashCode(object obj) =>
        obj is string ? GetHashCode((string)obj) : (obj ?? throw new ArgumentNullException("obj")).GetHashCode();
}

internal sealed class OrdinalCaseSensitiveComparer : StringComparer
{
    public override int Compare(string x, string y) => string.CompareOrdinal(x, y);
    public override bool Equals(string x, string y) => x == y;
    public override int GetHashCode(string obj) => (obj ?? throw new ArgumentNullException("obj")).GetHashCode();
}

internal sealed class OrdinalIgnoreCaseComparer : StringComparer
{
    public override int Compare(string x, string y) => Collation.Compare("", Collation.OrdinalIgnoreCase, x, y);
    public override bool Equals(string x, string y) => Compare(x, y) == 0;

    public override int GetHashCode(string obj) =>
        Collation.Hash("", Collation.OrdinalIgnoreCase, obj ?? throw new ArgumentNullException("obj"));
}

internal sealed class CultureAwareComparer : StringComparer
{
    private readonly string culture;
    private readonly int options;

    public CultureAwareComparer(string culture, int options)
    {
        this.culture = culture;
        this.options = options;
    }

    public override int Compare(string x, string y) => Collation.Compare(culture, options, x, y);
    public override bool Equals(string x, string y) => Compare(x, y) == 0;

    public override int GetHashCode(string obj) =>
        Collation.Hash(culture, options, obj ?? throw new ArgumentNullException("obj"));

    public override bool Equals(object obj) =>
        obj is CultureAwareComparer other && culture == other.culture && options == other.options;

    public override int GetHashCode() => culture.GetHashCode() ^ options;
}
