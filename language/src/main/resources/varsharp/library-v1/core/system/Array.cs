using System.Collections;
using System.Collections.Generic;
using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;

namespace System;

// Beside .NET's overloads that take an Array stand generic ones, which do the same without boxing.
public abstract class Array : ICloneable, IList, IStructuralEquatable
{
    internal Array() { }

    public static int MaxLength => 0x7FFFFFC7;
    public extern int Length { get; }
    public extern int Rank { get; }
    public long LongLength => Length;
    public bool IsFixedSize => true;
    public bool IsReadOnly => false;
    public bool IsSynchronized => false;
    public object SyncRoot => this;

    public int GetLength(int dimension) =>
        (uint)dimension < (uint)Rank ? LengthOf(dimension) : throw new IndexOutOfRangeException();

    public long GetLongLength(int dimension) => GetLength(dimension);
    public int GetUpperBound(int dimension) => GetLength(dimension) - 1;
    public int GetLowerBound(int dimension) => Math.Min(GetLength(dimension), 0);

    public object GetValue(params int[] indices) => Load(Arrays.Offset(this, indices));
    public void SetValue(object value, params int[] indices) => Arrays.Store(this, Arrays.Offset(this, indices), value);

    public static Array CreateInstance(Type elementType, params int[] lengths)
    {
        Require.NotNull(elementType, "elementType");
        if (lengths.Length == 0) throw new ArgumentException("Must provide at least one rank.");
        foreach (int length in lengths) Require.NonNegative(length, "length");
        return Allocate(elementType.Handle, lengths);
    }

    public static T[] Empty<T>() => EmptyArray<T>.Value;
    public static ReadOnlyCollection<T> AsReadOnly<T>(T[] array) => new ReadOnlyCollection<T>(array);

    public object Clone()
    {
        var lengths = new int[Rank];
        for (int i = 0; i < lengths.Length; i++) lengths[i] = LengthOf(i);
        Array copy = Allocate(GetType().GetElementType().Handle, lengths);
        Copy(this, copy, Length);
        return copy;
    }

    public void CopyTo(Array array, int index) => Copy(this, 0, array, index, Length);

    public static void ConstrainedCopy(
        Array sourceArray, int sourceIndex, Array destinationArray, int destinationIndex, int length) =>
        Arrays.Copy(sourceArray, sourceIndex, destinationArray, destinationIndex, length);

    public static void Copy(Array sourceArray, Array destinationArray, long length) =>
        Copy(sourceArray, 0, destinationArray, 0, length);

    public static void Copy(
        Array sourceArray, long sourceIndex, Array destinationArray, long destinationIndex, long length) =>
        Arrays.Copy(
            sourceArray, checked((int)sourceIndex), destinationArray, checked((int)destinationIndex),
            checked((int)length));

    public static void Copy<T>(T[] sourceArray, T[] destinationArray, int length) =>
        Copy(sourceArray, 0, destinationArray, 0, length);

    public static void Copy<T>(T[] sourceArray, int sourceIndex, T[] destinationArray, int destinationIndex, int length)
    {
        Arrays.CheckCopy(sourceArray, sourceIndex, destinationArray, destinationIndex, length);
        Move(sourceArray, sourceIndex, destinationArray, destinationIndex, length);
    }

    // Copy without the checks, which would be compiled into every method that can grow a collection.
    internal static void Move<T>(T[] source, int from, T[] destination, int to, int count)
    {
        if (count == 0 || (!Specialized.IsObserved && TryBulkCopy(source, from, destination, to, count))) return;
        if (source == destination && from < to)
        {
            for (int i = count - 1; i >= 0; i--) destination[to + i] = source[from + i];
            return;
        }
        for (int i = 0; i < count; i++) destination[to + i] = source[from + i];
    }

    internal static T[] Slice<T>(T[] array, int start, int count)
    {
        var part = new T[count];
        Copy(array, start, part, 0, count);
        return part;
    }

    public static void Resize<T>(ref T[] array, int newSize)
    {
        if (newSize < 0) Require.NonNegative(newSize, "newSize");
        T[] old = array;
        if (old != null && old.Length == newSize) return;
        var resized = new T[newSize];
        if (old != null) Move(old, 0, resized, 0, old.Length < newSize ? old.Length : newSize);
        array = resized;
    }

    public static void Clear(Array array) => Clear(array, 0, Arrays.Checked(array).Length);
    public static void Clear(Array array, int index, int length) => Arrays.Clear(array, index, length);
    public static void Clear<T>(T[] array) => Fill(array, default(T));

    public static void Clear<T>(T[] array, int index, int length)
    {
        Arrays.CheckClear(array, index, length);
        Fill(array, default(T), index, length);
    }

    public static void Fill<T>(T[] array, T value) => Fill(array, value, 0, Arrays.Checked(array).Length);

    public static void Fill<T>(T[] array, T value, int startIndex, int count)
    {
        Require.SearchRange(startIndex, count, Arrays.Checked(array).Length);
        for (int i = startIndex; i < startIndex + count; i++) array[i] = value;
    }

    public static void Reverse(Array array) => Arrays.Rearrange(array, Reverse);

    public static void Reverse(Array array, int index, int length) =>
        Arrays.Rearrange(array, items => Reverse(items, index, length));

    public static void Reverse<T>(T[] array) => Reverse(array, 0, Arrays.Checked(array).Length);

    public static void Reverse<T>(T[] array, int index, int length)
    {
        Require.Range(index, length, Arrays.Checked(array).Length, "length");
        for (int low = index, high = index + length - 1; low < high; low++, high--) Arrays.Swap(array, low, high);
    }

    public static void Sort(Array array, IComparer comparer = null) =>
        Arrays.Rearrange(array, items => Sort(items, Comparing.Typed(comparer)));

    public static void Sort<T>(T[] array) => Sort(array, (IComparer<T>)null);

    public static void Sort<T>(T[] array, IComparer<T> comparer) =>
        Sort(array, 0, Arrays.Checked(array).Length, comparer);

    public static void Sort<T>(T[] array, Comparison<T> comparison) => Sort(array, Comparer<T>.Create(comparison));

    public static void Sort<T>(T[] array, int index, int length, IComparer<T> comparer = null) =>
        Sort(Arrays.Checked(array), (bool[])null, index, length, comparer);

    public static void Sort<TKey, TValue>(TKey[] keys, TValue[] items, IComparer<TKey> comparer = null) =>
        Sort(keys, items, 0, Arrays.Checked(keys).Length, comparer);

    public static void Sort<TKey, TValue>(
        TKey[] keys, TValue[] items, int index, int length, IComparer<TKey> comparer = null)
    {
        Require.Range(index, length, items == null ? keys.Length : Math.Min(keys.Length, items.Length), "length");
        if (length > 1) new Introsort<TKey, TValue>(keys, items, comparer).Sort(index, length);
    }

    public static int BinarySearch(Array array, object value, IComparer comparer = null) =>
        BinarySearch(Arrays.Boxed(array), value, Comparing.Typed(comparer));

    public static int BinarySearch<T>(T[] array, T value, IComparer<T> comparer = null) =>
        BinarySearch(array, 0, Arrays.Checked(array).Length, value, comparer);

    public static int BinarySearch<T>(T[] array, int index, int length, T value, IComparer<T> comparer = null)
    {
        Require.Range(index, length, Arrays.Checked(array).Length, "length");
        int low = index;
        int high = index + length - 1;
        while (low <= high)
        {
            int middle = low + (high - low >> 1);
            int order = Comparing.Compare(comparer, array[middle], value);
            if (order == 0) return middle;
            if (order < 0) low = middle + 1;
            else high = middle - 1;
        }
        return ~low;
    }

    public static int IndexOf(Array array, object value) => IndexOf<object>(Arrays.Boxed(array), value);
    public static int IndexOf<T>(T[] array, T value) => IndexOf(array, value, 0);

    public static int IndexOf<T>(T[] array, T value, int startIndex) =>
        IndexOf(array, value, startIndex, Arrays.Checked(array).Length - startIndex);

    public static int IndexOf<T>(T[] array, T value, int startIndex, int count)
    {
        Require.SearchRange(startIndex, count, Arrays.Checked(array).Length);
        for (int i = startIndex; i < startIndex + count; i++)
        {
            if (Specialized.Equal(array[i], value)) return i;
        }
        return -1;
    }

    public static int LastIndexOf<T>(T[] array, T value) => LastIndexOf(array, value, Arrays.Checked(array).Length - 1);

    public static int LastIndexOf<T>(T[] array, T value, int startIndex) =>
        FindLastIndex(array, startIndex, item => Specialized.Equal(item, value));

    public static int FindIndex<T>(T[] array, Predicate<T> match) => FindIndex(array, 0, match);

    public static int FindIndex<T>(T[] array, int startIndex, Predicate<T> match) =>
        FindIndex(array, startIndex, Arrays.Checked(array).Length - startIndex, match);

    public static int FindIndex<T>(T[] array, int startIndex, int count, Predicate<T> match)
    {
        Require.SearchRange(startIndex, count, Arrays.Checked(array).Length);
        Require.NotNull(match, "match");
        for (int i = startIndex; i < startIndex + count; i++)
        {
            if (match(array[i])) return i;
        }
        return -1;
    }

    public static int FindLastIndex<T>(T[] array, Predicate<T> match) =>
        FindLastIndex(array, Arrays.Checked(array).Length - 1, match);

    public static int FindLastIndex<T>(T[] array, int startIndex, Predicate<T> match)
    {
        Require.Position(startIndex + 1, Arrays.Checked(array).Length, "startIndex");
        Require.NotNull(match, "match");
        while (startIndex >= 0 && !match(array[startIndex])) startIndex--;
        return startIndex;
    }

    public static T Find<T>(T[] array, Predicate<T> match) => Arrays.AtOrDefault(array, FindIndex(array, match));

    public static T FindLast<T>(T[] array, Predicate<T> match) =>
        Arrays.AtOrDefault(array, FindLastIndex(array, match));

    public static T[] FindAll<T>(T[] array, Predicate<T> match) =>
        new List<T>(Arrays.Checked(array)).FindAll(match).ToArray();

    public static bool Exists<T>(T[] array, Predicate<T> match) => FindIndex(array, match) >= 0;
    public static bool TrueForAll<T>(T[] array, Predicate<T> match) => !Exists(array, item => !match(item));

    public static void ForEach<T>(T[] array, Action<T> action)
    {
        foreach (T item in Arrays.Checked(array)) action(item);
    }

    public static TOutput[] ConvertAll<TInput, TOutput>(TInput[] array, Converter<TInput, TOutput> converter)
    {
        var converted = new TOutput[Arrays.Checked(array).Length];
        for (int i = 0; i < converted.Length; i++) converted[i] = converter(array[i]);
        return converted;
    }

    public IEnumerator GetEnumerator() => new BoxingArrayEnumerator(this);

    int ICollection.Count => Length;

    object IList.this[int index]
    {
        get => GetValue(index);
        set => SetValue(value, index);
    }

    bool IList.Contains(object value) => IndexOf(this, value) >= 0;
    int IList.IndexOf(object value) => IndexOf(this, value);
    void IList.Clear() => Clear(this);
    int IList.Add(object value) => throw Require.FixedSize();
    void IList.Insert(int index, object value) => throw Require.FixedSize();
    void IList.Remove(object value) => throw Require.FixedSize();
    void IList.RemoveAt(int index) => throw Require.FixedSize();

    bool IStructuralEquatable.Equals(object other, IEqualityComparer comparer) =>
        other is Array && Linq.Enumerable.SequenceEqual(
            Arrays.Boxed(this), Arrays.Boxed((Array)other), EqualityComparer<object>.Create(comparer.Equals));

    int IStructuralEquatable.GetHashCode(IEqualityComparer comparer)
    {
        int hash = 0;
        foreach (object item in this) hash = HashCode.Mix(hash, item == null ? 0 : comparer.GetHashCode(item));
        return hash;
    }

    // An offset counts elements in row-major order, and has been checked.
    internal extern object Load(int offset);
    internal extern void Store(int offset, object value);
    private extern int LengthOf(int dimension);
    private static extern Array Allocate(object elementType, int[] lengths);

    // False when the elements have to be copied one at a time: structs, or arrays of different types.
    internal static extern bool TryBulkCopy(Array source, int from, Array destination, int to, int count);
}

internal static class EmptyArray<T>
{
    public static readonly T[] Value = new T[0];
}
