using System;
using System.Collections.Generic;
using System.Diagnostics;

class Sorting
{
    delegate void Sorter<T>(T[] items, Comparison<T> compare);

    static void Swap<T>(ref T a, ref T b) { T t = a; a = b; b = t; }

    static void Bubble<T>(T[] a, Comparison<T> compare)
    {
        for (bool swapped = true; swapped;)
        {
            swapped = false;
            for (int i = 1; i < a.Length; i++)
                if (compare(a[i - 1], a[i]) > 0) { Swap(ref a[i - 1], ref a[i]); swapped = true; }
        }
    }

    static void Quick<T>(Span<T> a, Comparison<T> compare)
    {
        if (a.Length < 2) return;
        int wall = 0;
        for (int i = 0; i < a.Length - 1; i++)
            if (compare(a[i], a[^1]) < 0) Swap(ref a[i], ref a[wall++]);
        (a[wall], a[^1]) = (a[^1], a[wall]);
        Quick(a[..wall], compare);
        Quick(a.Slice(wall + 1), compare);
    }

    static void Merge<T>(T[] a, Comparison<T> compare)
    {
        if (a.Length < 2) return;
        T[] left = a[..(a.Length / 2)], right = new T[a.Length - left.Length];
        Array.Copy(a, left.Length, right, 0, right.Length);
        Merge(left, compare);
        Merge(right, compare);
        for (int i = 0, j = 0, k = 0; k < a.Length;)
            a[k++] = j == right.Length || i < left.Length && compare(left[i], right[j]) <= 0 ? left[i++] : right[j++];
    }

    static void Main()
    {
        var random = new Random(7);
        var data = new int[24];
        for (int i = 0; i < data.Length; i++) data[i] = random.Next(100);
        var sorters = new Dictionary<string, Sorter<int>> { { "bubble", Bubble }, { "quick", (a, c) => Quick(a.AsSpan(), c) }, { "merge", Merge }, { "built in", Array.Sort } };
        foreach (var sorter in sorters)
        {
            int[] copy = (int[])data.Clone();
            Stopwatch watch = Stopwatch.StartNew();
            sorter.Value(copy, (x, y) => x / 10 - y / 10);
            watch.Stop();
            Debug.Assert(watch.ElapsedMilliseconds >= 0);
            Console.WriteLine("{0,8}: {1}", sorter.Key, string.Join(" ", copy));
        }
    }
}
