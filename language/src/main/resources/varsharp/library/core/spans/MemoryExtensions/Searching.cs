namespace System;

public static partial class MemoryExtensions
{
    public static int IndexOf<T>(this ReadOnlySpan<T> span, T value, IEqualityComparer<T> comparer = null) =>
        SpanSearch.First(span, value, comparer);

    public static int IndexOf<T>(this Span<T> span, T value) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).IndexOf(value);

    public static int IndexOf<T>(
        this ReadOnlySpan<T> span, ReadOnlySpan<T> value, IEqualityComparer<T> comparer = null) =>
        SpanSearch.FirstRun(span, value, comparer);

    public static int IndexOf<T>(this Span<T> span, ReadOnlySpan<T> value) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).IndexOf(value);

    public static int LastIndexOf<T>(this ReadOnlySpan<T> span, T value, IEqualityComparer<T> comparer = null) =>
        SpanSearch.LastOf(span, [value], true, comparer);

    public static int LastIndexOf<T>(this Span<T> span, T value) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).LastIndexOf(value);

    public static int LastIndexOf<T>(
        this ReadOnlySpan<T> span, ReadOnlySpan<T> value, IEqualityComparer<T> comparer = null) =>
        SpanSearch.LastRun(span, value, comparer);

    public static int LastIndexOf<T>(this Span<T> span, ReadOnlySpan<T> value) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).LastIndexOf(value);

    public static bool Contains<T>(this ReadOnlySpan<T> span, T value, IEqualityComparer<T> comparer = null) =>
        SpanSearch.First(span, value, comparer) >= 0;

    public static bool Contains<T>(this Span<T> span, T value) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).Contains(value);

    public static int IndexOfAny<T>(
        this ReadOnlySpan<T> span, T value0, T value1, IEqualityComparer<T> comparer = null) =>
        SpanSearch.FirstOf(span, [value0, value1], true, comparer);

    public static int IndexOfAny<T>(this Span<T> span, T value0, T value1) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).IndexOfAny(value0, value1);

    public static int IndexOfAny<T>(
        this ReadOnlySpan<T> span, T value0, T value1, T value2, IEqualityComparer<T> comparer = null) =>
        SpanSearch.FirstOf(span, [value0, value1, value2], true, comparer);

    public static int IndexOfAny<T>(this Span<T> span, T value0, T value1, T value2) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).IndexOfAny(value0, value1, value2);

    public static int IndexOfAny<T>(
        this ReadOnlySpan<T> span, ReadOnlySpan<T> values, IEqualityComparer<T> comparer = null) =>
        SpanSearch.FirstOf(span, values, true, comparer);

    public static int IndexOfAny<T>(this Span<T> span, ReadOnlySpan<T> values) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).IndexOfAny(values);

    public static int IndexOfAnyExcept<T>(this ReadOnlySpan<T> span, T value, IEqualityComparer<T> comparer = null) =>
        SpanSearch.FirstOf(span, [value], false, comparer);

    public static int IndexOfAnyExcept<T>(this Span<T> span, T value) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).IndexOfAnyExcept(value);

    public static int IndexOfAnyExcept<T>(
        this ReadOnlySpan<T> span, T value0, T value1, IEqualityComparer<T> comparer = null) =>
        SpanSearch.FirstOf(span, [value0, value1], false, comparer);

    public static int IndexOfAnyExcept<T>(this Span<T> span, T value0, T value1) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).IndexOfAnyExcept(value0, value1);

    public static int IndexOfAnyExcept<T>(
        this ReadOnlySpan<T> span, T value0, T value1, T value2, IEqualityComparer<T> comparer = null) =>
        SpanSearch.FirstOf(span, [value0, value1, value2], false, comparer);

    public static int IndexOfAnyExcept<T>(this Span<T> span, T value0, T value1, T value2) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).IndexOfAnyExcept(value0, value1, value2);

    public static int IndexOfAnyExcept<T>(
        this ReadOnlySpan<T> span, ReadOnlySpan<T> values, IEqualityComparer<T> comparer = null) =>
        SpanSearch.FirstOf(span, values, false, comparer);

    public static int IndexOfAnyExcept<T>(this Span<T> span, ReadOnlySpan<T> values) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).IndexOfAnyExcept(values);

    public static int LastIndexOfAny<T>(
        this ReadOnlySpan<T> span, T value0, T value1, IEqualityComparer<T> comparer = null) =>
        SpanSearch.LastOf(span, [value0, value1], true, comparer);

    public static int LastIndexOfAny<T>(this Span<T> span, T value0, T value1) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).LastIndexOfAny(value0, value1);

    public static int LastIndexOfAny<T>(
        this ReadOnlySpan<T> span, T value0, T value1, T value2, IEqualityComparer<T> comparer = null) =>
        SpanSearch.LastOf(span, [value0, value1, value2], true, comparer);

    public static int LastIndexOfAny<T>(this Span<T> span, T value0, T value1, T value2) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).LastIndexOfAny(value0, value1, value2);

    public static int LastIndexOfAny<T>(
        this ReadOnlySpan<T> span, ReadOnlySpan<T> values, IEqualityComparer<T> comparer = null) =>
        SpanSearch.LastOf(span, values, true, comparer);

    public static int LastIndexOfAny<T>(this Span<T> span, ReadOnlySpan<T> values) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).LastIndexOfAny(values);

    public static int LastIndexOfAnyExcept<T>(
        this ReadOnlySpan<T> span, T value, IEqualityComparer<T> comparer = null) =>
        SpanSearch.LastOf(span, [value], false, comparer);

    public static int LastIndexOfAnyExcept<T>(this Span<T> span, T value) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).LastIndexOfAnyExcept(value);

    public static int LastIndexOfAnyExcept<T>(
        this ReadOnlySpan<T> span, T value0, T value1, IEqualityComparer<T> comparer = null) =>
        SpanSearch.LastOf(span, [value0, value1], false, comparer);

    public static int LastIndexOfAnyExcept<T>(this Span<T> span, T value0, T value1) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).LastIndexOfAnyExcept(value0, value1);

    public static int LastIndexOfAnyExcept<T>(
        this ReadOnlySpan<T> span, T value0, T value1, T value2, IEqualityComparer<T> comparer = null) =>
        SpanSearch.LastOf(span, [value0, value1, value2], false, comparer);

    public static int LastIndexOfAnyExcept<T>(
        this Span<T> span, T value0, T value1, T value2) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).LastIndexOfAnyExcept(value0, value1, value2);

    public static int LastIndexOfAnyExcept<T>(
        this ReadOnlySpan<T> span, ReadOnlySpan<T> values, IEqualityComparer<T> comparer = null) =>
        SpanSearch.LastOf(span, values, false, comparer);

    public static int LastIndexOfAnyExcept<T>(this Span<T> span, ReadOnlySpan<T> values) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).LastIndexOfAnyExcept(values);

    public static bool ContainsAny<T>(
        this ReadOnlySpan<T> span, T value0, T value1, IEqualityComparer<T> comparer = null) =>
        SpanSearch.FirstOf(span, [value0, value1], true, comparer) >= 0;

    public static bool ContainsAny<T>(this Span<T> span, T value0, T value1) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).ContainsAny(value0, value1);

    public static bool ContainsAny<T>(
        this ReadOnlySpan<T> span, T value0, T value1, T value2, IEqualityComparer<T> comparer = null) =>
        SpanSearch.FirstOf(span, [value0, value1, value2], true, comparer) >= 0;

    public static bool ContainsAny<T>(this Span<T> span, T value0, T value1, T value2) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).ContainsAny(value0, value1, value2);

    public static bool ContainsAny<T>(
        this ReadOnlySpan<T> span, ReadOnlySpan<T> values, IEqualityComparer<T> comparer = null) =>
        SpanSearch.FirstOf(span, values, true, comparer) >= 0;

    public static bool ContainsAny<T>(this Span<T> span, ReadOnlySpan<T> values) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).ContainsAny(values);

    public static bool ContainsAnyExcept<T>(this ReadOnlySpan<T> span, T value, IEqualityComparer<T> comparer = null) =>
        SpanSearch.FirstOf(span, [value], false, comparer) >= 0;

    public static bool ContainsAnyExcept<T>(this Span<T> span, T value) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).ContainsAnyExcept(value);

    public static bool ContainsAnyExcept<T>(
        this ReadOnlySpan<T> span, T value0, T value1, IEqualityComparer<T> comparer = null) =>
        SpanSearch.FirstOf(span, [value0, value1], false, comparer) >= 0;

    public static bool ContainsAnyExcept<T>(this Span<T> span, T value0, T value1) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).ContainsAnyExcept(value0, value1);

    public static bool ContainsAnyExcept<T>(
        this ReadOnlySpan<T> span, T value0, T value1, T value2, IEqualityComparer<T> comparer = null) =>
        SpanSearch.FirstOf(span, [value0, value1, value2], false, comparer) >= 0;

    public static bool ContainsAnyExcept<T>(this Span<T> span, T value0, T value1, T value2) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).ContainsAnyExcept(value0, value1, value2);

    public static bool ContainsAnyExcept<T>(
        this ReadOnlySpan<T> span, ReadOnlySpan<T> values, IEqualityComparer<T> comparer = null) =>
        SpanSearch.FirstOf(span, values, false, comparer) >= 0;

    public static bool ContainsAnyExcept<T>(this Span<T> span, ReadOnlySpan<T> values) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).ContainsAnyExcept(values);

    public static int IndexOfAnyInRange<T>(
        this ReadOnlySpan<T> span, T lowInclusive, T highInclusive) where T : IComparable<T> =>
        SpanSearch.FirstBetween(span, lowInclusive, highInclusive, true);

    public static int IndexOfAnyInRange<T>(
        this Span<T> span, T lowInclusive, T highInclusive) where T : IComparable<T> =>
        ((ReadOnlySpan<T>)span).IndexOfAnyInRange(lowInclusive, highInclusive);

    public static int IndexOfAnyExceptInRange<T>(
        this ReadOnlySpan<T> span, T lowInclusive, T highInclusive) where T : IComparable<T> =>
        SpanSearch.FirstBetween(span, lowInclusive, highInclusive, false);

    public static int IndexOfAnyExceptInRange<T>(
        this Span<T> span, T lowInclusive, T highInclusive) where T : IComparable<T> =>
        ((ReadOnlySpan<T>)span).IndexOfAnyExceptInRange(lowInclusive, highInclusive);

    public static bool ContainsAnyInRange<T>(
        this ReadOnlySpan<T> span, T lowInclusive, T highInclusive) where T : IComparable<T> =>
        SpanSearch.FirstBetween(span, lowInclusive, highInclusive, true) >= 0;

    public static bool ContainsAnyInRange<T>(
        this Span<T> span, T lowInclusive, T highInclusive) where T : IComparable<T> =>
        ((ReadOnlySpan<T>)span).ContainsAnyInRange(lowInclusive, highInclusive);

    public static bool ContainsAnyExceptInRange<T>(
        this ReadOnlySpan<T> span, T lowInclusive, T highInclusive) where T : IComparable<T> =>
        SpanSearch.FirstBetween(span, lowInclusive, highInclusive, false) >= 0;

    public static bool ContainsAnyExceptInRange<T>(
        this Span<T> span, T lowInclusive, T highInclusive) where T : IComparable<T> =>
        ((ReadOnlySpan<T>)span).ContainsAnyExceptInRange(lowInclusive, highInclusive);

    public static int Count<T>(this ReadOnlySpan<T> span, T value) =>
        SpanSearch.CountRuns(span, [value], null);

    public static int Count<T>(this Span<T> span, T value) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).Count(value);

    public static int Count<T>(
        this ReadOnlySpan<T> span, ReadOnlySpan<T> value) =>
        SpanSearch.CountRuns(span, value, null);

    public static int Count<T>(this Span<T> span, ReadOnlySpan<T> value) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).Count(value);

    public static int CommonPrefixLength<T>(
        this ReadOnlySpan<T> span, ReadOnlySpan<T> other, IEqualityComparer<T> comparer = null) =>
        SpanSearch.Agreeing(span, other, comparer);

    public static int CommonPrefixLength<T>(this Span<T> span, ReadOnlySpan<T> other) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).CommonPrefixLength(other);

    public static bool StartsWith<T>(
        this ReadOnlySpan<T> span, ReadOnlySpan<T> value, IEqualityComparer<T> comparer = null) =>
        value.Length <= span.Length && SpanSearch.Agreeing(span, value, comparer) == value.Length;

    public static bool StartsWith<T>(this Span<T> span, ReadOnlySpan<T> value) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).StartsWith(value);

    public static bool EndsWith<T>(
        this ReadOnlySpan<T> span, ReadOnlySpan<T> value, IEqualityComparer<T> comparer = null) =>
        value.Length <= span.Length && span.Slice(span.Length - value.Length).StartsWith(value, comparer);

    public static bool EndsWith<T>(this Span<T> span, ReadOnlySpan<T> value) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).EndsWith(value);

    public static bool StartsWith<T>(this ReadOnlySpan<T> span, T value, IEqualityComparer<T> comparer = null) =>
        span.Length > 0 && SpanSearch.Same(span[0], value, comparer);

    public static bool EndsWith<T>(this ReadOnlySpan<T> span, T value, IEqualityComparer<T> comparer = null) =>
        span.Length > 0 && SpanSearch.Same(span[span.Length - 1], value, comparer);

    public static bool SequenceEqual<T>(
        this ReadOnlySpan<T> span, ReadOnlySpan<T> other, IEqualityComparer<T> comparer = null) =>
        span.Length == other.Length && span.StartsWith(other, comparer);

    public static bool SequenceEqual<T>(
        this Span<T> span, ReadOnlySpan<T> other, IEqualityComparer<T> comparer = null) =>
        ((ReadOnlySpan<T>)span).SequenceEqual(other, comparer);

    public static int SequenceCompareTo<T>(this ReadOnlySpan<T> span, ReadOnlySpan<T> other) where T : IComparable<T> =>
        SpanSearch.Compare(span, other);

    public static int SequenceCompareTo<T>(this Span<T> span, ReadOnlySpan<T> other) where T : IComparable<T> =>
        ((ReadOnlySpan<T>)span).SequenceCompareTo(other);

    public static bool Overlaps<T>(this ReadOnlySpan<T> span, ReadOnlySpan<T> other) => span.Overlaps(other, out _);
    public static bool Overlaps<T>(this Span<T> span, ReadOnlySpan<T> other) => ((ReadOnlySpan<T>)span).Overlaps(other);

    public static bool Overlaps<T>(this ReadOnlySpan<T> span, ReadOnlySpan<T> other, out int elementOffset) =>
        span.Overlaps(other, out elementOffset);

    public static bool Overlaps<T>(this Span<T> span, ReadOnlySpan<T> other, out int elementOffset) =>
        ((ReadOnlySpan<T>)span).Overlaps(other, out elementOffset);

    public static int BinarySearch<T, TComparable>(
        this ReadOnlySpan<T> span, TComparable comparable) where TComparable : IComparable<T> =>
        SpanSearch.Bisect<T>(span, item => comparable.CompareTo(item));

    public static int BinarySearch<T, TComparer>(
        this ReadOnlySpan<T> span, T value, TComparer comparer) where TComparer : IComparer<T> =>
        SpanSearch.Bisect<T>(span, item => comparer.Compare(value, item));

    public static int BinarySearch<T, TComparable>(
        this Span<T> span, TComparable comparable) where TComparable : IComparable<T> =>
        SpanSearch.Bisect<T>(span, item => comparable.CompareTo(item));

    public static int BinarySearch<T, TComparer>(
        this Span<T> span, T value, TComparer comparer) where TComparer : IComparer<T> =>
        SpanSearch.Bisect<T>(span, item => comparer.Compare(value, item));

    public static int IndexOfAny<T>(this ReadOnlySpan<T> span, Buffers.SearchValues<T> values) where T : IEquatable<T> =>
        span.IndexOfAny(new ReadOnlySpan<T>(values.values));

    public static int IndexOfAny<T>(this Span<T> span, Buffers.SearchValues<T> values) where T : IEquatable<T> =>
        span.IndexOfAny(new ReadOnlySpan<T>(values.values));

    public static int IndexOfAnyExcept<T>(this ReadOnlySpan<T> span, Buffers.SearchValues<T> values) where T : IEquatable<T> =>
        span.IndexOfAnyExcept(new ReadOnlySpan<T>(values.values));

    public static int IndexOfAnyExcept<T>(this Span<T> span, Buffers.SearchValues<T> values) where T : IEquatable<T> =>
        span.IndexOfAnyExcept(new ReadOnlySpan<T>(values.values));

    public static int LastIndexOfAny<T>(this ReadOnlySpan<T> span, Buffers.SearchValues<T> values) where T : IEquatable<T> =>
        span.LastIndexOfAny(new ReadOnlySpan<T>(values.values));

    public static int LastIndexOfAny<T>(this Span<T> span, Buffers.SearchValues<T> values) where T : IEquatable<T> =>
        span.LastIndexOfAny(new ReadOnlySpan<T>(values.values));

    public static int LastIndexOfAnyExcept<T>(this ReadOnlySpan<T> span, Buffers.SearchValues<T> values) where T : IEquatable<T> =>
        span.LastIndexOfAnyExcept(new ReadOnlySpan<T>(values.values));

    public static int LastIndexOfAnyExcept<T>(this Span<T> span, Buffers.SearchValues<T> values) where T : IEquatable<T> =>
        span.LastIndexOfAnyExcept(new ReadOnlySpan<T>(values.values));

    public static bool ContainsAny<T>(this ReadOnlySpan<T> span, Buffers.SearchValues<T> values) where T : IEquatable<T> =>
        span.ContainsAny(new ReadOnlySpan<T>(values.values));

    public static bool ContainsAny<T>(this Span<T> span, Buffers.SearchValues<T> values) where T : IEquatable<T> =>
        span.ContainsAny(new ReadOnlySpan<T>(values.values));

    public static bool ContainsAnyExcept<T>(this ReadOnlySpan<T> span, Buffers.SearchValues<T> values) where T : IEquatable<T> =>
        span.ContainsAnyExcept(new ReadOnlySpan<T>(values.values));

    public static bool ContainsAnyExcept<T>(this Span<T> span, Buffers.SearchValues<T> values) where T : IEquatable<T> =>
        span.ContainsAnyExcept(new ReadOnlySpan<T>(values.values));
}
