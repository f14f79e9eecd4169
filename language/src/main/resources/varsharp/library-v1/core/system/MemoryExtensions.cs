namespace System;

public static class MemoryExtensions
{
    public static Span<T> AsSpan<T>(this T[] array) => new Span<T>(array);
    public static Span<T> AsSpan<T>(this T[] array, int start) => array.AsSpan().Slice(start);
    public static Span<T> AsSpan<T>(this T[] array, int start, int length) => new Span<T>(array, start, length);
    public static Span<T> AsSpan<T>(this T[] array, Range range) => array.AsSpan()[range];
    public static Span<T> AsSpan<T>(this T[] array, Index startIndex) => array.AsSpan(Range.StartAt(startIndex));
    public static ReadOnlySpan<char> AsSpan(this string text) => new ReadOnlySpan<char>(text?.ToCharArray());

    public static ReadOnlySpan<char> AsSpan(this string text, int start) =>
        text.AsSpan(start, (text ?? "").Length - start);

    public static ReadOnlySpan<char> AsSpan(this string text, int start, int length)
    {
        if (start < 0 || length < 0 || start > (text ?? "").Length - length)
        {
            throw new ArgumentOutOfRangeException("start");
        }
        return text?.Part(start, start + length);
    }

    public static Memory<T> AsMemory<T>(this T[] array, int start = 0) => new Memory<T>(array).Slice(start);
    public static Memory<T> AsMemory<T>(this T[] array, int start, int length) => new Memory<T>(array, start, length);
    public static ReadOnlyMemory<char> AsMemory(this string text, int start = 0) => text.ToCharArray().AsMemory(start);

    public static ReadOnlyMemory<char> AsMemory(this string text, int start, int length) =>
        text.ToCharArray().AsMemory(start, length);

    public static void Reverse<T>(this Span<T> span) => Array.Reverse(span.Store, span.Start, span.Length);
    public static void Sort<T>(this Span<T> span) => Array.Sort(span.Store, span.Start, span.Length);

    public static void Sort<T>(this Span<T> span, Comparison<T> comparison) =>
        Array.Sort(span.Store, span.Start, span.Length, Comparer<T>.Create(comparison));

    public static void CopyTo<T>(this T[] source, Span<T> destination) => source.AsSpan().CopyTo(destination);

    public static int IndexOf<T>(this ReadOnlySpan<T> span, T value) where T : IEquatable<T> =>
        Math.Max(Array.IndexOf(span.Store, value, span.Start, span.Length) - span.Start, -1);

    public static int IndexOf<T>(this ReadOnlySpan<T> span, ReadOnlySpan<T> value) where T : IEquatable<T>
    {
        for (int i = 0; i <= span.Length - value.Length; i++)
        {
            if (span.Slice(i).StartsWith(value)) return i;
        }
        return -1;
    }

    public static int LastIndexOf<T>(this ReadOnlySpan<T> span, T value) where T : IEquatable<T>
    {
        int index = span.Length - 1;
        while (index >= 0 && !Comparing.Equal(span[index], value)) index--;
        return index;
    }

    public static bool SequenceEqual<T>(this ReadOnlySpan<T> span, ReadOnlySpan<T> other) where T : IEquatable<T> =>
        span.Length == other.Length && span.StartsWith(other);

    public static bool StartsWith<T>(this ReadOnlySpan<T> span, ReadOnlySpan<T> value) where T : IEquatable<T>
    {
        int same = 0;
        while (same < span.Length && same < value.Length && Comparing.Equal(span[same], value[same])) same++;
        return same == value.Length;
    }

    public static bool EndsWith<T>(this ReadOnlySpan<T> span, ReadOnlySpan<T> value) where T : IEquatable<T> =>
        value.Length <= span.Length && span.Slice(span.Length - value.Length).StartsWith(value);

    public static bool Contains<T>(this ReadOnlySpan<T> span, T value) where T : IEquatable<T> =>
        span.IndexOf(value) >= 0;

    public static bool Contains<T>(this Span<T> span, T value) where T : IEquatable<T> => span.IndexOf(value) >= 0;

    public static int IndexOf<T>(this Span<T> span, T value) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).IndexOf(value);

    public static int LastIndexOf<T>(this Span<T> span, T value) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).LastIndexOf(value);

    public static bool SequenceEqual<T>(this Span<T> span, ReadOnlySpan<T> other) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).SequenceEqual(other);

    public static bool StartsWith<T>(this Span<T> span, ReadOnlySpan<T> value) where T : IEquatable<T> =>
        ((ReadOnlySpan<T>)span).StartsWith(value);

    public static bool Equals(
        this ReadOnlySpan<char> span, ReadOnlySpan<char> other, StringComparison comparisonType) =>
        string.Equals(span.ToString(), other.ToString(), comparisonType);

    public static bool Contains(
        this ReadOnlySpan<char> span, ReadOnlySpan<char> value, StringComparison comparisonType) =>
        span.ToString().Contains(value.ToString(), comparisonType);

    public static bool StartsWith(
        this ReadOnlySpan<char> span, ReadOnlySpan<char> value, StringComparison comparisonType) =>
        span.ToString().StartsWith(value.ToString(), comparisonType);

    public static ReadOnlySpan<char> Trim(this ReadOnlySpan<char> span, char trimChar) =>
        span.ToString().Trim(trimChar);

    public static bool IsWhiteSpace(this ReadOnlySpan<char> span) => span.TrimStart().IsEmpty;
    public static ReadOnlySpan<char> Trim(this ReadOnlySpan<char> span) => span.TrimStart().TrimEnd();

    public static ReadOnlySpan<char> TrimStart(this ReadOnlySpan<char> span) =>
        span.Slice(span.Length - span.ToString().TrimStart().Length);

    public static ReadOnlySpan<char> TrimEnd(this ReadOnlySpan<char> span) =>
        span.Slice(0, span.ToString().TrimEnd().Length);
}
