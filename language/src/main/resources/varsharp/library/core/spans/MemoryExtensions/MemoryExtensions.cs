namespace System;

public static partial class MemoryExtensions
{
    public static Span<T> AsSpan<T>(this T[] array) => new Span<T>(array);
    public static Span<T> AsSpan<T>(this T[] array, int start) => array.AsSpan().Slice(start);
    public static Span<T> AsSpan<T>(this T[] array, int start, int length) => new Span<T>(array, start, length);
    public static Span<T> AsSpan<T>(this T[] array, Range range) => array.AsSpan()[range];
    public static Span<T> AsSpan<T>(this T[] array, Index startIndex) => array.AsSpan(Range.StartAt(startIndex));
    public static Span<T> AsSpan<T>(this ArraySegment<T> segment) => segment.AsSpan();
    public static Span<T> AsSpan<T>(this ArraySegment<T> segment, int start) => segment.AsSpan().Slice(start);
    public static Span<T> AsSpan<T>(this ArraySegment<T> segment, int start, int length) => segment.AsSpan().Slice(start, length);
    public static ReadOnlySpan<char> AsSpan(this string text) =>
        text == null ? default : new ReadOnlySpan<char>(text.ToCharArray(), text, 0, text.Length);

    public static ReadOnlySpan<char> AsSpan(this string text, Range range) => text.AsSpan()[range];
    public static ReadOnlySpan<char> AsSpan(this string text, Index startIndex) => text.AsSpan(Range.StartAt(startIndex));

    public static ReadOnlySpan<char> AsSpan(this string text, int start) =>
        text.AsSpan(start, (text ?? "").Length - start);

    public static ReadOnlySpan<char> AsSpan(this string text, int start, int length)
    {
        if (start < 0 || length < 0 || start > (text ?? "").Length - length)
        {
            throw new ArgumentOutOfRangeException("start");
        }
        return text == null
            ? default
            : new ReadOnlySpan<char>(text.ToCharArray(start, length), new StringPart(text, start), 0, length);
    }

    public static Memory<T> AsMemory<T>(this T[] array, int start = 0) => new Memory<T>(array).Slice(start);
    public static Memory<T> AsMemory<T>(this T[] array, int start, int length) => new Memory<T>(array, start, length);
    public static Memory<T> AsMemory<T>(this T[] array, Range range) => new Memory<T>(array)[range];
    public static Memory<T> AsMemory<T>(this ArraySegment<T> segment) => segment;
    public static ReadOnlyMemory<char> AsMemory(this string text, int start = 0) =>
        new((text?.ToCharArray()).AsMemory(start), text);

    public static ReadOnlyMemory<char> AsMemory(this string text, Range range) => text.AsMemory()[range];

    public static ReadOnlyMemory<char> AsMemory(this string text, int start, int length) =>
        text.AsMemory().Slice(start, length);

    public static void CopyTo<T>(this T[] source, Span<T> destination) => new ReadOnlySpan<T>(source).CopyTo(destination);
    public static void CopyTo<T>(this T[] source, Memory<T> destination) => source.CopyTo(destination.Span);

    public static void Reverse<T>(this Span<T> span)
    {
        T[] store = span.Store;
        Array.Reverse(store, span.Start, span.Length);
        span.WriteBack(store);
    }

    public static void Sort<T>(this Span<T> span) => span.Sort((IComparer<T>)null);
    public static void Sort<T>(this Span<T> span, Comparison<T> comparison) => span.Sort(Comparer<T>.Create(comparison));

    public static void Sort<T, TComparer>(this Span<T> span, TComparer comparer) where TComparer : IComparer<T>
    {
        T[] store = span.Store;
        Array.Sort(store, span.Start, span.Length, comparer);
        span.WriteBack(store);
    }

    public static void Sort<TKey, TValue>(this Span<TKey> keys, Span<TValue> items) =>
        keys.Sort(items, Comparer<TKey>.Default.Compare);

    public static void Sort<TKey, TValue>(this Span<TKey> keys, Span<TValue> items, Comparison<TKey> comparison)
    {
        if (keys.Length != items.Length) throw new ArgumentException("Length of items must be same as length of keys.");
        TKey[] sortedKeys = keys.ToArray();
        TValue[] sortedItems = items.ToArray();
        Array.Sort(sortedKeys, sortedItems, Comparer<TKey>.Create(comparison));
        sortedKeys.CopyTo(keys);
        sortedItems.CopyTo(items);
    }

    public static void Replace<T>(this Span<T> span, T oldValue, T newValue, IEqualityComparer<T> comparer = null)
    {
        for (int i = 0; i < span.Length; i++)
        {
            if (SpanSearch.Same(span[i], oldValue, comparer)) span[i] = newValue;
        }
    }

    public static void Replace<T>(
        this ReadOnlySpan<T> source, Span<T> destination, T oldValue, T newValue, IEqualityComparer<T> comparer = null)
    {
        source.CopyTo(destination);
        destination.Slice(0, source.Length).Replace(oldValue, newValue, comparer);
    }
}
