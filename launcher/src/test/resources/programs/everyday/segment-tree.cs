using System;
using System.Collections.Generic;
using System.Linq;

interface IMonoid<T> { T Zero { get; } T Add(T a, T b); }
struct Sum : IMonoid<long> { public long Zero => 0; public long Add(long a, long b) => a + b; }
struct Best : IMonoid<(int Value, int Index)>
{
    public (int Value, int Index) Zero => (int.MinValue, -1);
    public (int Value, int Index) Add((int Value, int Index) a, (int Value, int Index) b) => Comparer<(int, int)>.Default.Compare(a, b) >= 0 ? a : b;
}

class SegmentTree<T, TOp> where TOp : struct, IMonoid<T>
{
    static readonly TOp Op = default;
    readonly T[] tree;
    public int Length { get; }

    public SegmentTree(IReadOnlyList<T> items)
    {
        tree = new T[2 * (Length = items.Count)];
        tree.AsSpan().Fill(Op.Zero);
        for (int i = 0; i < Length; i++) this[i] = items[i];
    }

    public T this[int i]
    {
        get => tree[i + Length];
        set { for (tree[i += Length] = value; i > 1; i >>= 1) tree[i >> 1] = Op.Add(tree[i & ~1], tree[i | 1]); }
    }

    public T Slice(int start, int count)
    {
        T total = Op.Zero;
        for (int l = start + Length, r = l + count; l < r; l /= 2, r /= 2)
        {
            if (l % 2 == 1) total = Op.Add(total, tree[l++]);
            if (r % 2 == 1) total = Op.Add(total, tree[--r]);
        }
        return total;
    }
}

class Program
{
    static void Main()
    {
        int[] data = { 5, -2, 9, 4, 9, 1, -7 };
        var sums = new SegmentTree<long, Sum>(data.Select(x => x * 1_000_000_000L).ToArray());
        var best = new SegmentTree<(int Value, int Index), Best>(data.Select((x, i) => (x, i)).ToList());
        sums[^1] += 7;
        foreach (Range range in new[] { .., 1..4, ^2.., ..0 })
            Console.WriteLine($"{range} {range.GetOffsetAndLength(data.Length)} {sums[range]} {best[range].Index}");
    }
}
