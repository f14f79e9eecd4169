namespace System;

// A stretch of an array. What stackalloc makes is an array too.
public readonly ref struct Span<T>
{
    [Items] private readonly T[] array;
    [Head] private readonly int start;
    [Used] private readonly int length;

    public Span(T[] array) : this(array, 0, array == null ? 0 : array.Length) { }

    public Span(T[] array, int start, int length)
    {
        Spans.CheckSlice(start, length, array == null ? 0 : array.Length);
        this.array = array;
        this.start = start;
        this.length = length;
    }

    public static Span<T> Empty => default(Span<T>);
    public static implicit operator Span<T>(T[] array) => new Span<T>(array);

    public static implicit operator ReadOnlySpan<T>(Span<T> span) =>
        new ReadOnlySpan<T>(span.array, span.start, span.length);

    public static bool operator ==(Span<T> left, Span<T> right) =>
        left.array == right.array && left.start == right.start && left.length == right.length;

    public static bool operator !=(Span<T> left, Span<T> right) => !(left == right);

    public int Length => length;
    public bool IsEmpty => length == 0;

    public ref T this[int index]
    {
        get
        {
            if ((uint)index >= (uint)length) throw new IndexOutOfRangeException();
            return ref array[start + index];
        }
    }

    public Span<T> Slice(int start) => Slice(start, length - start);

    public Span<T> Slice(int start, int length)
    {
        Spans.CheckSlice(start, length, this.length);
        return new Span<T>(array, this.start + start, length);
    }

    public void Clear() => Fill(default(T));
    public void Fill(T value) => Array.Fill(Store, value, start, length);
    public void CopyTo(Span<T> destination) => ((ReadOnlySpan<T>)this).CopyTo(destination);
    public bool TryCopyTo(Span<T> destination) => ((ReadOnlySpan<T>)this).TryCopyTo(destination);

    public T[] ToArray() => Array.Slice(Store, start, length);
    public override string ToString() => Spans.Text("Span", Store, start, length);
    public Enumerator GetEnumerator() => new Enumerator(this);

    internal T[] Store => array ?? Array.Empty<T>();
    internal int Start => start;

    public ref struct Enumerator
    {
        private readonly Span<T> span;
        private int index;

        internal Enumerator(Span<T> span)
        {
            this.span = span;
            index = -1;
        }

        public ref T Current => ref span[index];
        public bool MoveNext() => ++index < span.length;
    }
}

internal static class Spans
{
    public static void CheckSlice(int start, int length, int available)
    {
        if (start < 0 || length < 0 || start > available - length) throw new ArgumentOutOfRangeException();
    }

    public static string Text<T>(string kind, T[] array, int start, int length) => typeof(T) == typeof(char)
        ? new string((char[])(object)array, start, length)
        : "System." + kind + "<" + typeof(T).Name + ">[" + length + "]";
}
