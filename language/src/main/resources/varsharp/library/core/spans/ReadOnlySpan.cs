using System.Runtime.CompilerServices;

namespace System;

// As Span, for reading. The span of a string is over a copy of its characters, and its holder says where they came from.
public readonly ref struct ReadOnlySpan<T>
{
    [Items] private readonly T[] array;
    [Head] private readonly int start;
    [Used] private readonly int length;

    // In place of the array: what the variables lie in; see Variables.
    [Holder] private readonly object holder;

    public ReadOnlySpan(T[] array) : this(array, 0, array == null ? 0 : array.Length) { }

    public ReadOnlySpan(T[] array, int start, int length) : this(array, null, start, length)
    {
        Spans.CheckSlice(start, length, array == null ? 0 : array.Length);
    }

    public ReadOnlySpan(ref readonly T reference) => this = Spans.From(ref Unsafe.AsRef(in reference), 1);

    internal ReadOnlySpan(T[] array, object holder, int start, int length)
    {
        this.array = array;
        this.holder = holder;
        this.start = start;
        this.length = length;
    }

    public static ReadOnlySpan<T> Empty => default(ReadOnlySpan<T>);
    public static implicit operator ReadOnlySpan<T>(T[] array) => new ReadOnlySpan<T>(array);

    public static bool operator ==(ReadOnlySpan<T> left, ReadOnlySpan<T> right) =>
        left.Offset == right.Offset && left.length == right.length && Variables.SameHolder(left.Home, right.Home);

    public static bool operator !=(ReadOnlySpan<T> left, ReadOnlySpan<T> right) => !(left == right);

    public int Length => length;
    public bool IsEmpty => length == 0;

    public ref readonly T this[int index]
    {
        get
        {
            if ((uint)index >= (uint)length) throw new IndexOutOfRangeException();
            if (array == null) return ref Variables.At<T>(holder, start + index);
            return ref array[start + index];
        }
    }

    public ref readonly T GetPinnableReference() => ref length == 0 ? ref Unsafe.NullRef<T>() : ref this[0];
    public ReadOnlySpan<T> Slice(int start) => Slice(start, length - start);

    public ReadOnlySpan<T> Slice(int start, int length)
    {
        Spans.CheckSlice(start, length, this.length);
        return new ReadOnlySpan<T>(array, holder, this.start + start, length);
    }

    public T[] ToArray() => array != null ? Array.Slice(Store, start, length) : Store;
    public override string ToString() => Spans.Text("ReadOnlySpan", Store, Start, length);
    public override bool Equals(object obj) => throw Spans.NeverBoxed("Equals() on", "Use operator== instead.");
    public override int GetHashCode() => throw Spans.NeverBoxed("GetHashCode() on", null);
    public Enumerator GetEnumerator() => new Enumerator(this);

    // The items are in Store from Start on. It is only a copy of them where they lie in no array.
    internal T[] Store => array ?? Spans.Gather<T>(holder, start, length);
    internal int Start => array != null ? start : 0;

    // Where the items would lie in .NET.
    private object Home => holder is StringPart part ? part.Text : holder ?? array;
    private int Offset => holder is StringPart part ? part.Start + start : start;

    public static ReadOnlySpan<T> CastUp<TDerived>(ReadOnlySpan<TDerived> items) where TDerived : class, T =>
        new ReadOnlySpan<T>((T[])(object)items.array, items.holder, items.start, items.length);

    public void CopyTo(Span<T> destination)
    {
        if (!TryCopyTo(destination)) throw new ArgumentException("Destination is too short.", "destination");
    }

    public bool TryCopyTo(Span<T> destination)
    {
        if (length > destination.Length) return false;
        destination.Receive(Store, Start, length);
        return true;
    }

    // The first variable, or where it would be.
    internal ref T First => ref Variables.At<T>(array ?? holder, start);

    internal bool Overlaps(ReadOnlySpan<T> other, out int offset)
    {
        bool overlaps = Variables.SameHolder(Home, other.Home)
            && length > 0 && other.length > 0 && Offset < other.Offset + other.length && other.Offset < Offset + length;
        offset = overlaps ? other.Offset - Offset : 0;
        return overlaps;
    }

    public ref struct Enumerator : IEnumerator<T>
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

        T IEnumerator<T>.Current => Current;
        object Collections.IEnumerator.Current => Current;
        void Collections.IEnumerator.Reset() => index = -1;
        void IDisposable.Dispose() { }
    }
}
