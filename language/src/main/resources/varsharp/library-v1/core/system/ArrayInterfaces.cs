using System.Collections;
using System.Collections.Generic;

namespace System;

// How T[] implements the generic collection interfaces: a method for each member, named as it is, the array first.
internal static class ArrayInterfaces
{
    public static IEnumerator<T> GetEnumerator<T>(T[] array) => new ArrayEnumerator<T>(array);
    public static int get_Count<T>(T[] array) => array.Length;
    public static bool get_IsReadOnly<T>(T[] array) => true;

    public static T get_Item<T>(T[] array, int index)
    {
        Require.Index(index, array.Length);
        return array[index];
    }

    public static void set_Item<T>(T[] array, int index, T value)
    {
        Require.Index(index, array.Length);
        array[index] = value;
    }

    public static bool Contains<T>(T[] array, T item) => Array.IndexOf(array, item) >= 0;
    public static int IndexOf<T>(T[] array, T item) => Array.IndexOf(array, item);

    public static void CopyTo<T>(T[] array, T[] destination, int index) =>
        Array.Copy(array, 0, destination, index, array.Length);

    public static void Clear<T>(T[] array) => throw Require.ReadOnly();
    public static void Add<T>(T[] array, T item) => throw Require.FixedSize();
    public static void Insert<T>(T[] array, int index, T item) => throw Require.FixedSize();
    public static bool Remove<T>(T[] array, T item) => throw Require.FixedSize();
    public static void RemoveAt<T>(T[] array, int index) => throw Require.FixedSize();

    public static Exception NoCurrent(int index) => new InvalidOperationException(
        index < 0 ? "Enumeration has not started. Call MoveNext." : "Enumeration already finished.");
}

internal sealed class ArrayEnumerator<T> : IEnumerator<T>
{
    private readonly T[] array;
    private int index = -1;

    public ArrayEnumerator(T[] array) => this.array = array;

    public T Current => (uint)index < (uint)array.Length ? array[index] : throw ArrayInterfaces.NoCurrent(index);
    object IEnumerator.Current => Current;
    public bool MoveNext() => index < array.Length && ++index < array.Length;
    public void Reset() => index = -1;
    public void Dispose() { }
}

internal sealed class BoxingArrayEnumerator : IEnumerator
{
    private readonly Array array;
    private int offset = -1;

    public BoxingArrayEnumerator(Array array) => this.array = array;

    public object Current =>
        offset >= 0 && offset < array.Length ? array.Load(offset) : throw ArrayInterfaces.NoCurrent(offset);

    public bool MoveNext() => offset < array.Length && ++offset < array.Length;
    public void Reset() => offset = -1;
}
