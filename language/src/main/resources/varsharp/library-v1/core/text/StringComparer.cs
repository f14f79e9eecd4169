using System.Collections;
using System.Collections.Generic;

namespace System;

public sealed class StringComparer : IComparer<string>, IEqualityComparer<string>, IComparer, IEqualityComparer
{
    private readonly StringComparison comparison;

    private StringComparer(StringComparison comparison) => this.comparison = comparison;

    public static StringComparer Ordinal { get; } = new StringComparer(StringComparison.Ordinal);
    public static StringComparer OrdinalIgnoreCase { get; } = new StringComparer(StringComparison.OrdinalIgnoreCase);
    public static StringComparer InvariantCulture => Ordinal;
    public static StringComparer InvariantCultureIgnoreCase => OrdinalIgnoreCase;
    public static StringComparer CurrentCulture => Ordinal;
    public static StringComparer CurrentCultureIgnoreCase => OrdinalIgnoreCase;
    public static StringComparer FromComparison(StringComparison comparisonType) => new StringComparer(comparisonType);

    public int Compare(string x, string y) => string.Compare(x, y, comparison);
    public bool Equals(string x, string y) => string.Equals(x, y, comparison);
    public int GetHashCode(string obj) => obj.GetHashCode(comparison);

    public int Compare(object x, object y) =>
        x is string && y is string ? Compare((string)x, (string)y) : Comparer.Objects(x, y);

    public new bool Equals(object x, object y) =>
        x is string && y is string ? Equals((string)x, (string)y) : object.Equals(x, y);

    public int GetHashCode(object obj) => obj is string ? GetHashCode((string)obj) : obj.GetHashCode();
}
