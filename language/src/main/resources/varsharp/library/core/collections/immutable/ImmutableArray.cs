namespace System.Collections.Immutable;

public static class ImmutableArray
{
    public static ImmutableArray<T> Create<T>(T item) => new ImmutableArray<T>(new[] { item });
    public static ImmutableArray<T> Create<T>(params T[] items) => CreateRange(items ?? Array.Empty<T>());
    public static ImmutableArray<T> Create<T>(T[] items, int start, int length) => Create(items).Slice(start, length);
    public static ImmutableArray<T>.Builder CreateBuilder<T>(int initialCapacity = 8) => new(initialCapacity);
    public static ImmutableArray<T> ToImmutableArray<T>(this IEnumerable<T> items) => CreateRange(items);

    public static ImmutableArray<T> CreateRange<T>(IEnumerable<T> items)
    {
        Require.NotNull(items, "items");
        return items is ImmutableArray<T> same ? same : new ImmutableArray<T>(items.ToArray());
    }

    public static int BinarySearch<T>(this ImmutableArray<T> array, T value, IComparer<T> comparer = null) =>
        Array.BinarySearch(array.Store, value, comparer);
}

public readonly struct ImmutableArray<T> : IImmutableList<T>, IUnchangingList<T>, IEquatable<ImmutableArray<T>>
{
    public static readonly ImmutableArray<T> Empty = new ImmutableArray<T>(Array.Empty<T>());

    [Items] private readonly T[] array;

    internal ImmutableArray(T[] array) => this.array = array;

    internal T[] Store => array;
    public int Length => array.Length;
    public bool IsEmpty => array.Length == 0;
    public bool IsDefault => array == null;
    public bool IsDefaultOrEmpty => IsDefault || IsEmpty;
    public T this[int index] => array[index];
    public ref readonly T ItemRef(int index) => ref array[index];
    int IReadOnlyCollection<T>.Count => Initialized.Length;
    int ICollection<T>.Count => Initialized.Length;
    int ICollection.Count => Initialized.Length;

    public static bool operator ==(ImmutableArray<T> left, ImmutableArray<T> right) => left.array == right.array;
    public static bool operator !=(ImmutableArray<T> left, ImmutableArray<T> right) => left.array != right.array;
    public bool Equals(ImmutableArray<T> other) => array == other.array;
    public override bool Equals(object obj) => obj is ImmutableArray<T> other && array == other.array;
    public override int GetHashCode() => array == null ? 0 : array.GetHashCode();

    public bool Contains(T item) => IndexOf(item) >= 0;
    public int IndexOf(T item) => Array.IndexOf(array, item, 0, Length);
    public int IndexOf(T item, int startIndex) => Array.IndexOf(array, item, startIndex);
    public int LastIndexOf(T item) => Array.LastIndexOf(array, item);
    public ReadOnlySpan<T> AsSpan() => array;
    public ReadOnlyMemory<T> AsMemory() => array;
    public void CopyTo(T[] destination, int destinationIndex = 0) =>
        Array.Copy(array, 0, destination, destinationIndex, Length);
    public Enumerator GetEnumerator() => new Enumerator(array, Length);
    IEnumerator<T> IEnumerable<T>.GetEnumerator() => new ArrayEnumerator<T>(Initialized);

    public ImmutableArray<T> Add(T item) => Insert(Length, item);
    public ImmutableArray<T> AddRange(IEnumerable<T> items) => InsertRange(Length, items);
    public ImmutableArray<T> AddRange(params T[] items) => InsertRange(Length, items);
    public ImmutableArray<T> Insert(int index, T item) => Splice(Checked(index, Length), 0, new[] { item });
    public ImmutableArray<T> InsertRange(int index, IEnumerable<T> items) =>
        Splice(Checked(index, Length), 0, items.ToArray());
    public ImmutableArray<T> SetItem(int index, T item) => Splice(Checked(index, Length - 1), 1, new[] { item });
    public ImmutableArray<T> RemoveAt(int index) => RemoveRange(Checked(index, Length - 1), 1);
    public ImmutableArray<T> Clear() => Empty;

    public ImmutableArray<T> Slice(int start, int length) =>
        new(Array.Slice(array, Checked(start, Length, "start"), Checked(length, Length - start, "length")));

    public ImmutableArray<T> RemoveRange(int index, int length) =>
        Splice(Checked(index, Length), Checked(length, Length - index, "length"), Array.Empty<T>());

    public ImmutableArray<T> RemoveRange(IEnumerable<T> items) =>
        items.Aggregate(this, (rest, item) => rest.Remove(item));

    public ImmutableArray<T> Replace(T oldValue, T newValue, IEqualityComparer<T> equalityComparer = null) =>
        Find(oldValue, equalityComparer) is int index and >= 0
            ? SetItem(index, newValue)
            : throw new ArgumentException("Cannot find the old value", "oldValue");

    public ImmutableArray<T> Remove(T item, IEqualityComparer<T> equalityComparer = null) =>
        Find(item, equalityComparer) is int index and >= 0 ? RemoveAt(index) : this;

    public ImmutableArray<T> RemoveAll(Predicate<T> match)
    {
        Builder kept = ToBuilder();
        return kept.RemoveAll(match) == 0 ? this : kept.ToImmutable();
    }

    public ImmutableArray<T> Sort(Comparison<T> comparison) => Sort(Comparer<T>.Create(comparison));

    public ImmutableArray<T> Sort(IComparer<T> comparer = null)
    {
        int ordered = 1;
        while (ordered < Length && Comparing.Compare(comparer, array[ordered - 1], array[ordered]) <= 0) ordered++;
        if (ordered >= Length) return this;
        Builder sorted = ToBuilder();
        sorted.Sort(comparer);
        return sorted.ToImmutable();
    }

    public Builder ToBuilder()
    {
        var builder = new Builder(Length == 0 ? 8 : Length);
        builder.AddRange(array);
        return builder;
    }

    IImmutableList<T> IImmutableList<T>.Add(T value) => Add(value);
    IImmutableList<T> IImmutableList<T>.AddRange(IEnumerable<T> items) => AddRange(items);
    IImmutableList<T> IImmutableList<T>.Insert(int index, T element) => Insert(index, element);
    IImmutableList<T> IImmutableList<T>.InsertRange(int index, IEnumerable<T> items) => InsertRange(index, items);
    IImmutableList<T> IImmutableList<T>.SetItem(int index, T value) => SetItem(index, value);
    IImmutableList<T> IImmutableList<T>.Replace(T old, T value, IEqualityComparer<T> by) => Replace(old, value, by);
    IImmutableList<T> IImmutableList<T>.Remove(T value, IEqualityComparer<T> by) => Remove(value, by);
    IImmutableList<T> IImmutableList<T>.RemoveAt(int index) => RemoveAt(index);
    IImmutableList<T> IImmutableList<T>.RemoveRange(int index, int count) => RemoveRange(index, count);
    IImmutableList<T> IImmutableList<T>.RemoveAll(Predicate<T> match) => RemoveAll(match);
    IImmutableList<T> IImmutableList<T>.Clear() => Clear();

    private T[] Initialized => array ?? throw new InvalidOperationException(
        "This operation cannot be performed on a default instance of ImmutableArray<T>.  Consider initializing the "
        + "array, or checking the ImmutableArray<T>.IsDefault property.");

    private int Find(T item, IEqualityComparer<T> by) =>
        Array.FindIndex(array, 0, Length, held => Comparing.Equal(by, held, item));

    private static int Checked(int value, int most, string name = "index") =>
        value >= 0 && value <= most ? value : throw new ArgumentOutOfRangeException(name);

    private ImmutableArray<T> Splice(int index, int removed, T[] added)
    {
        if (removed == 0 && added.Length == 0) return this;
        var spliced = new T[Length - removed + added.Length];
        Array.Move(array, 0, spliced, 0, index);
        Array.Move(added, 0, spliced, index, added.Length);
        Array.Move(array, index + removed, spliced, index + added.Length, Length - index - removed);
        return new ImmutableArray<T>(spliced);
    }

    public struct Enumerator
    {
        private readonly T[] array;
        private readonly int length;
        private int index;

        internal Enumerator(T[] array, int length)
        {
            this.array = array;
            this.length = length;
            index = -1;
        }

        public T Current => array[index];
        public bool MoveNext() => ++index < length;
    }

    public sealed class Builder : List<T>
    {
        internal Builder(int capacity) : base(capacity) { }

        public void AddRange(params T[] items) => base.AddRange(items);
        public ImmutableArray<T> ToImmutable() => new ImmutableArray<T>(ToArray());

        public ImmutableArray<T> MoveToImmutable() => Count == Capacity
            ? DrainToImmutable()
            : throw new InvalidOperationException("MoveToImmutable can only be performed when Count equals Capacity.");

        public ImmutableArray<T> DrainToImmutable()
        {
            ImmutableArray<T> result = ToImmutable();
            Clear();
            Capacity = 0;
            return result;
        }
    }
}
