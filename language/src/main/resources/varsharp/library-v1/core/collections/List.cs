using System.Collections.ObjectModel;

namespace System.Collections.Generic;

public class List<T> : IList<T>, IReadOnlyList<T>, ILibraryList<T>
{
    [Items] private T[] items;
    [Used] private int size;
    private int version;

    public List() => items = new T[0];

    public List(int capacity)
    {
        Require.NonNegative(capacity, "capacity");
        items = new T[capacity];
    }

    public List(IEnumerable<T> collection)
    {
        var counted = collection as ICollection<T>;
        items = new T[counted == null ? 0 : counted.Count];
        AddRange(collection);
    }

    public int Count => size;
    bool ICollection<T>.IsReadOnly => false;

    public int Capacity
    {
        get => items.Length;
        set
        {
            if (value < size)
            {
                throw new ArgumentOutOfRangeException("value", "capacity was less than the current size.");
            }
            var moved = new T[value];
            Array.Move(items, 0, moved, 0, size);
            items = moved;
        }
    }

    public T this[int index]
    {
        get => (uint)index < (uint)size ? items[index] : throw Require.BadIndex("index");
        set
        {
            if ((uint)index >= (uint)size) throw Require.BadIndex("index");
            items[index] = value;
            version++;
        }
    }

    public int EnsureCapacity(int capacity)
    {
        if (capacity > items.Length)
        {
            int doubled = items.Length == 0 ? 4 : items.Length * 2;
            Capacity = doubled > capacity ? doubled : capacity;
        }
        return items.Length;
    }

    public void TrimExcess()
    {
        if (size < (int)(items.Length * 0.9)) Capacity = size;
    }

    public void Add(T item)
    {
        int index = size;
        if (index == items.Length) EnsureCapacity(index + 1);
        items[index] = item;
        size = index + 1;
        version++;
    }

    public void AddRange(IEnumerable<T> collection) => InsertRange(size, collection);

    public void Insert(int index, T item)
    {
        Require.That((uint)index <= (uint)size, "index", "Index must be within the bounds of the List.");
        OpenGap(index, 1);
        items[index] = item;
    }

    public void InsertRange(int index, IEnumerable<T> collection)
    {
        Require.NotNull(collection, "collection");
        Require.Position(index, size, "index");
        var counted = collection == this ? ToArray() : collection as ICollection<T>;
        if (counted != null)
        {
            OpenGap(index, counted.Count);
            counted.CopyTo(items, index);
        }
        else if (index < size) InsertRange(index, new List<T>(collection));
        else foreach (T item in collection) Add(item);
    }

    private void OpenGap(int index, int width)
    {
        EnsureCapacity(size + width);
        if (index < size) Array.Move(items, index, items, index + width, size - index);
        size += width;
        version++;
    }

    public bool Remove(T item)
    {
        int index = IndexOf(item);
        if (index >= 0) RemoveAt(index);
        return index >= 0;
    }

    public void RemoveAt(int index)
    {
        Require.Index(index, size);
        if (index < --size) Array.Move(items, index + 1, items, index, size - index);
        items[size] = default(T);
        version++;
    }

    public void RemoveRange(int index, int count)
    {
        Require.Range(index, count, size);
        Array.Move(items, index + count, items, index, size - index - count);
        Truncate(size - count);
    }

    public int RemoveAll(Predicate<T> match)
    {
        Require.NotNull(match, "match");
        int kept = 0;
        for (int i = 0; i < size; i++)
        {
            if (!match(items[i])) items[kept++] = items[i];
        }
        int removed = size - kept;
        if (removed > 0) Truncate(kept);
        return removed;
    }

    public void Clear() => Truncate(0);

    private void Truncate(int count)
    {
        while (size > count) items[--size] = default(T);
        version++;
    }

    public bool Contains(T item) => IndexOf(item) >= 0;
    public int IndexOf(T item) => Array.IndexOf(items, item, 0, size);
    public int IndexOf(T item, int index) => IndexOf(item, index, size - index);

    public int IndexOf(T item, int index, int count)
    {
        Require.Position(index, size, "index");
        Require.SearchRange(index, count, size);
        return Array.IndexOf(items, item, index, count);
    }

    public int LastIndexOf(T item) => Array.LastIndexOf(items, item, size - 1);
    public int LastIndexOf(T item, int index) => FindLastIndex(index, held => Comparing.Equal(held, item));

    public int BinarySearch(T item) => BinarySearch(item, null);
    public int BinarySearch(T item, IComparer<T> comparer) => BinarySearch(0, size, item, comparer);

    public int BinarySearch(int index, int count, T item, IComparer<T> comparer)
    {
        Require.Range(index, count, size);
        return Array.BinarySearch(items, index, count, item, comparer);
    }

    public bool Exists(Predicate<T> match) => FindIndex(match) >= 0;
    public bool TrueForAll(Predicate<T> match) => !Exists(item => !match(item));
    public T Find(Predicate<T> match) => Arrays.AtOrDefault(items, FindIndex(match));
    public T FindLast(Predicate<T> match) => Arrays.AtOrDefault(items, FindLastIndex(match));
    public int FindLastIndex(Predicate<T> match) => Array.FindLastIndex(items, size - 1, match);
    public int FindIndex(Predicate<T> match) => FindIndex(0, size, match);
    public int FindIndex(int startIndex, Predicate<T> match) => FindIndex(startIndex, size - startIndex, match);

    public int FindLastIndex(int startIndex, Predicate<T> match) =>
        startIndex < size ? Array.FindLastIndex(items, startIndex, match) : throw Require.BadIndex("startIndex");

    public int FindIndex(int startIndex, int count, Predicate<T> match)
    {
        Require.SearchRange(startIndex, count, size);
        return Array.FindIndex(items, startIndex, count, match);
    }

    public List<T> FindAll(Predicate<T> match)
    {
        Require.NotNull(match, "match");
        var found = new List<T>();
        for (int i = 0; i < size; i++)
        {
            if (match(items[i])) found.Add(items[i]);
        }
        return found;
    }

    public List<TOutput> ConvertAll<TOutput>(Converter<T, TOutput> converter)
    {
        Require.NotNull(converter, "converter");
        var converted = new List<TOutput>(size);
        for (int i = 0; i < size; i++) converted.Add(converter(items[i]));
        return converted;
    }

    public void ForEach(Action<T> action)
    {
        Require.NotNull(action, "action");
        foreach (T item in this) action(item);
    }

    public List<T> Slice(int start, int length) => GetRange(start, length);

    public List<T> GetRange(int index, int count)
    {
        Require.Range(index, count, size);
        return new List<T> { items = Array.Slice(items, index, count), size = count };
    }

    public void Reverse() => Reverse(0, size);

    public void Reverse(int index, int count)
    {
        Require.Range(index, count, size);
        Array.Reverse(items, index, count);
        version++;
    }

    public void Sort() => Sort(0, size, null);
    public void Sort(IComparer<T> comparer) => Sort(0, size, comparer);
    public void Sort(Comparison<T> comparison) => Sort(Comparer<T>.Create(comparison));

    public void Sort(int index, int count, IComparer<T> comparer)
    {
        Require.Range(index, count, size);
        Array.Sort(items, index, count, comparer);
        version++;
    }

    public T[] ToArray() => Array.Slice(items, 0, size);
    public void CopyTo(T[] array) => CopyTo(array, 0);
    public void CopyTo(T[] array, int arrayIndex) => Array.Copy(items, 0, array, arrayIndex, size);

    public void CopyTo(int index, T[] array, int arrayIndex, int count)
    {
        Require.Range(index, count, size);
        Array.Copy(items, index, array, arrayIndex, count);
    }

    public ReadOnlyCollection<T> AsReadOnly() => new ReadOnlyCollection<T>(this);
    internal Span<T> AsSpan() => new Span<T>(items, 0, size);

    public Enumerator GetEnumerator() => new Enumerator(this);
    IEnumerator<T> IEnumerable<T>.GetEnumerator() => new Enumerator(this);

    public struct Enumerator : IEnumerator<T>
    {
        private readonly List<T> list;
        private readonly int version;
        private int next;
        private T current;

        internal Enumerator(List<T> list)
        {
            this.list = list;
            version = list.version;
            next = 0;
            current = default(T);
        }

        public T Current => current;
        object IEnumerator.Current => current;

        public bool MoveNext()
        {
            if (version != list.version) throw Require.Modified();
            if (next < list.size)
            {
                current = list.items[next++];
                return true;
            }
            current = default(T);
            return false;
        }

        void IEnumerator.Reset() => this = new Enumerator(list);
        public void Dispose() { }
    }
}
