namespace System;

// A stretch of an array. The span of a string is over a copy of its characters.
public readonly ref struct ReadOnlySpan<T>
{
    [Items] private readonly T[] array;
    [Head] private readonly int start;
    [Used] private readonly int length;

    public ReadOnlySpan(T[] array) : this(array, 0, array == null ? 0 : array.Length) { }

    public ReadOnlySpan(T[] array, int start, int length)
    {
        Spans.CheckSlice(start, length, array == null ? 0 : array.Length);
        this.array = array;
        this.start = start;
        this.length = length;
    }

    public static ReadOnlySpan<T> Empty => default(ReadOnlySpan<T>);
    public static implicit operator ReadOnlySpan<T>(T[] array) => new ReadOnlySpan<T>(array);

    public static bool operator ==(ReadOnlySpan<T> left, ReadOnlySpan<T> right) =>
        left.array == right.array && left.start == right.start && left.length == right.length;

    public static bool operator !=(ReadOnlySpan<T> left, ReadOnlySpan<T> right) => !(left == right);

    public int Length => length;
    public bool IsEmpty => length == 0;

    public ref readonly T this[int index]
    {
        get
        {
            if ((uint)index >= (uint)length) throw new IndexOutOfRangeException();
            return ref array[start + index];
        }
    }

    public ReadOnlySpan<T> Slice(int start) => Slice(start, length - start);

    public ReadOnlySpan<T> Slice(int start, int length)
    {
        Spans.CheckSlice(start, length, this.length);
        return new ReadOnlySpan<T>(array, this.start + start, length);
    }

    public void CopyTo(Span<T> destination)
    {
        if (!TryCopyTo(destination)) throw new ArgumentException("Destination is too short.", "destination");
    }

    public bool TryCopyTo(Span<T> destination)
    {
        if (length > destination.Length) return false;
        Array.Copy(Store, start, destination.Store, destination.Start, length);
        return true;
    }

    public T[] ToArray() => Array.Slice(Store, start, length);
    public override string ToString() => Spans.Text("ReadOnlySpan", Store, start, length);
    public Enumerator GetEnumerator() => new Enumerator(this);

    internal T[] Store => array ?? Array.Empty<T>();
    internal int Start => start;

    public ref struct Enumerator
    {
        private readonly ReadOnlySpan<T> span;
        private int index;

        internal Enumerator(ReadOnlySpan<T> span)
        {
            this.span = span;
            index = -1;
        }

        public ref readonly T Current => ref span[index];
        public bool MoveNext() => ++index < span.length;
    }
}
