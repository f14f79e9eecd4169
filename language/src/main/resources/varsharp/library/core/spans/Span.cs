using System.Runtime.CompilerServices;

namespace System;

// A stretch of an array or of an inline array, or one variable. What stackalloc makes is an array too.
public readonly ref struct Span<T>
{
    [Items] private readonly T[] array;
    [Head] private readonly int start;
    [Used] private readonly int length;

    // In place of the array: what the variables lie in; see Variables.
    [Holder] private readonly object holder;

    public Span(T[] array) : this(array, 0, array == null ? 0 : array.Length) { }

    public Span(T[] array, int start, int length) : this(array, null, start, length)
    {
        if (array != null && !Variables.HoldsExactly(array)) throw new ArrayTypeMismatchException();
        Spans.CheckSlice(start, length, array == null ? 0 : array.Length);
    }

    public Span(ref T reference) => this = Spans.From(ref reference, 1);

    internal Span(T[] array, object holder, int start, int length)
    {
        this.array = array;
        this.holder = holder;
        this.start = start;
        this.length = length;
    }

    public static Span<T> Empty => default(Span<T>);
    public static implicit operator Span<T>(T[] array) => new Span<T>(array);

    public static bool operator ==(Span<T> left, Span<T> right) =>
        left.array == right.array && left.start == right.start && left.length == right.length
        && Variables.SameHolder(left.holder, right.holder);

    public static bool operator !=(Span<T> left, Span<T> right) => !(left == right);

    public int Length => length;
    public bool IsEmpty => length == 0;

    public ref T this[int index]
    {
        get
        {
            if ((uint)index >= (uint)length) throw new IndexOutOfRangeException();
            if (array == null) return ref Variables.At<T>(holder, start + index);
            return ref array[start + index];
        }
    }

    public ref T GetPinnableReference() => ref length == 0 ? ref Unsafe.NullRef<T>() : ref this[0];
    public Span<T> Slice(int start) => Slice(start, length - start);

    public Span<T> Slice(int start, int length)
    {
        Spans.CheckSlice(start, length, this.length);
        return new Span<T>(array, holder, this.start + start, length);
    }

    public T[] ToArray() => holder == null ? Array.Slice(Store, start, length) : Store;
    public override string ToString() => Spans.Text("Span", Store, Start, length);
    public override bool Equals(object obj) => throw Spans.NeverBoxed("Equals() on", "Use operator== instead.");
    public override int GetHashCode() => throw Spans.NeverBoxed("GetHashCode() on", null);
    public Enumerator GetEnumerator() => new Enumerator(this);

    // The items are in Store from Start on. It is only a copy of them where they lie in no array.
    internal T[] Store => array ?? Spans.Gather<T>(holder, start, length);
    internal int Start => holder == null ? start : 0;

    public static implicit operator ReadOnlySpan<T>(Span<T> span) =>
        new ReadOnlySpan<T>(span.array, span.holder, span.start, span.length);

    public void Clear() => Fill(default(T));

    public void Fill(T value)
    {
        if (holder == null) Array.Fill(Store, value, start, length);
        else for (int i = 0; i < length; i++) this[i] = value;
    }

    public void CopyTo(Span<T> destination) => ((ReadOnlySpan<T>)this).CopyTo(destination);
    public bool TryCopyTo(Span<T> destination) => ((ReadOnlySpan<T>)this).TryCopyTo(destination);

    // Writes these items from the span's start on.
    internal void Receive(T[] items, int from, int count)
    {
        if (holder == null) Array.Copy(items, from, Store, start, count);
        else for (int i = 0; i < count; i++) this[i] = items[from + i];
    }

    // Completes a change that was made in Store.
    internal void WriteBack(T[] store)
    {
        if (holder != null) Receive(store, 0, length);
    }

    public ref struct Enumerator : IEnumerator<T>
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

        T IEnumerator<T>.Current => Current;
        object Collections.IEnumerator.Current => Current;
        void Collections.IEnumerator.Reset() => index = -1;
        void IDisposable.Dispose() { }
    }
}
