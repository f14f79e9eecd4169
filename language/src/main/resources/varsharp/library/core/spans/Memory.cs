namespace System;

public readonly struct ArraySegment<T> : IList<T>, IReadOnlyList<T>
{
    public ArraySegment(T[] array) : this(array, 0, Arrays.Checked(array).Length) { }

    public ArraySegment(T[] array, int offset, int count)
    {
        Require.Range(offset, count, Arrays.Checked(array).Length);
        Array = array;
        Offset = offset;
        Count = count;
    }

    public static implicit operator ArraySegment<T>(T[] array) => new ArraySegment<T>(array);
    public static implicit operator Span<T>(ArraySegment<T> segment) => segment.AsSpan();
    public static implicit operator ReadOnlySpan<T>(ArraySegment<T> segment) => segment.AsSpan();
    public static bool operator ==(ArraySegment<T> a, ArraySegment<T> b) => a.Equals(b);
    public static bool operator !=(ArraySegment<T> a, ArraySegment<T> b) => !a.Equals(b);

    [Items] public T[] Array { get; }
    [Head] public int Offset { get; }
    [Used] public int Count { get; }

    public T this[int index]
    {
        get => Array[Locate(index)];
        set => Array[Locate(index)] = value;
    }

    public ArraySegment<T> Slice(int index) => Slice(index, Count - index);

    public ArraySegment<T> Slice(int index, int count)
    {
        Spans.CheckSlice(index, count, Count);
        return new ArraySegment<T>(Array ?? new T[0], Offset + index, count);
    }

    internal Span<T> AsSpan() => new Span<T>(Array, null, Offset, Count);
    public static ArraySegment<T> Empty { get; } = new ArraySegment<T>(new T[0]);
    public void CopyTo(ArraySegment<T> destination) => AsSpan().CopyTo(destination.AsSpan());
    public T[] ToArray() => AsSpan().ToArray();
    public IEnumerator<T> GetEnumerator() => Array.Skip(Offset).Take(Count).GetEnumerator();
    Collections.IEnumerator Collections.IEnumerable.GetEnumerator() => GetEnumerator();

    public void CopyTo(T[] destination, int destinationIndex = 0) =>
        AsSpan().CopyTo(destination.AsSpan(destinationIndex));

    bool ICollection<T>.IsReadOnly => true;
    bool ICollection<T>.Contains(T item) => this.Contains(item, null);
    int IList<T>.IndexOf(T item) => Math.Max(System.Array.IndexOf(Array, item, Offset, Count) - Offset, -1);
    void ICollection<T>.Add(T item) => throw new NotSupportedException();
    void ICollection<T>.Clear() => throw new NotSupportedException();
    bool ICollection<T>.Remove(T item) => throw new NotSupportedException();
    void IList<T>.Insert(int index, T item) => throw new NotSupportedException();
    void IList<T>.RemoveAt(int index) => throw new NotSupportedException();

    private int Locate(int index) => (uint)index < (uint)Count ? Offset + index : throw Require.BadIndex("index");
}

[Written("{segment}")]
public readonly struct Memory<T>
{
    private readonly ArraySegment<T> segment;

    public Memory(T[] array) : this(new ArraySegment<T>(array ?? new T[0])) { }
    public Memory(T[] array, int start, int length) : this(new ArraySegment<T>(array).Slice(start, length)) { }
    private Memory(ArraySegment<T> segment) => this.segment = segment;

    public static implicit operator Memory<T>(T[] array) => new Memory<T>(array);
    public static implicit operator ReadOnlyMemory<T>(Memory<T> memory) => new ReadOnlyMemory<T>(memory);

    public int Length => segment.Count;
    public bool IsEmpty => Length == 0;
    public Span<T> Span => segment.AsSpan();
    public static Memory<T> Empty => default(Memory<T>);
    public static implicit operator Memory<T>(ArraySegment<T> segment) => new Memory<T>(segment);
    public void CopyTo(Memory<T> destination) => Span.CopyTo(destination.Span);
    public bool TryCopyTo(Memory<T> destination) => Span.TryCopyTo(destination.Span);
    public bool Equals(Memory<T> other) => segment == other.segment;
    public Memory<T> Slice(int start) => new Memory<T>(segment.Slice(start));
    public Memory<T> Slice(int start, int length) => new Memory<T>(segment.Slice(start, length));
    public T[] ToArray() => segment.ToArray();
    public override string ToString() => Spans.Text("Memory", Span.Store, segment.Offset, Length);
}

[Written("{memory}")]
public readonly struct ReadOnlyMemory<T>
{
    private readonly Memory<T> memory;

    // The string of which this is the whole, if any.
    private readonly string whole;

    public ReadOnlyMemory(T[] array) : this(new Memory<T>(array)) { }
    public ReadOnlyMemory(T[] array, int start, int length) : this(new Memory<T>(array, start, length)) { }

    internal ReadOnlyMemory(Memory<T> memory, string source = null)
    {
        this.memory = memory;
        whole = source != null && source.Length == memory.Length ? source : null;
    }

    public static implicit operator ReadOnlyMemory<T>(T[] array) => new Memory<T>(array);

    public int Length => memory.Length;
    public bool IsEmpty => memory.IsEmpty;
    public ReadOnlySpan<T> Span => memory.Span;
    public static ReadOnlyMemory<T> Empty => default(ReadOnlyMemory<T>);
    public static implicit operator ReadOnlyMemory<T>(ArraySegment<T> segment) => (Memory<T>)segment;
    public void CopyTo(Memory<T> destination) => memory.CopyTo(destination);
    public bool TryCopyTo(Memory<T> destination) => memory.TryCopyTo(destination);
    public bool Equals(ReadOnlyMemory<T> other) => memory.Equals(other.memory);
    internal Memory<T> Writable => memory;
    public ReadOnlyMemory<T> Slice(int start) => new(memory.Slice(start), whole);
    public ReadOnlyMemory<T> Slice(int start, int length) => new(memory.Slice(start, length), whole);
    public T[] ToArray() => memory.ToArray();
    public override string ToString() => whole ?? Spans.Text("ReadOnlyMemory", Span.Store, Span.Start, Length);
}
