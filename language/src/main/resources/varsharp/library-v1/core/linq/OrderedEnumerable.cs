using System.Collections;
using System.Collections.Generic;

namespace System.Linq;

public interface IOrderedEnumerable<out TElement> : IEnumerable<TElement>
{
    IOrderedEnumerable<TElement> CreateOrderedEnumerable<TKey>(
        Func<TElement, TKey> keySelector, IComparer<TKey> comparer, bool descending);
}

// Sorts the positions of the items, breaking ties by position, which makes the sort stable.
internal abstract class OrderedEnumerable<T> : IOrderedEnumerable<T>
{
    private readonly IEnumerable<T> source;

    protected OrderedEnumerable(IEnumerable<T> source) => this.source = source;

    // Computes the keys of this level and the levels before it, and compares positions by them, then by the tie-break.
    public abstract IComparer<int> PositionOrder(T[] items, IComparer<int> tieBreak);

    public IOrderedEnumerable<T> CreateOrderedEnumerable<TKey>(
        Func<T, TKey> keySelector, IComparer<TKey> comparer, bool descending) =>
        new OrderedEnumerable<T, TKey>(source, this, keySelector, comparer, descending);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public IEnumerator<T> GetEnumerator()
    {
        T[] items = source.ToArray();
        var positions = new int[items.Length];
        for (int i = 0; i < positions.Length; i++) positions[i] = i;
        Array.Sort(positions, PositionOrder(items, null));
        foreach (int position in positions) yield return items[position];
    }
}

internal sealed class OrderedEnumerable<T, TKey> : OrderedEnumerable<T>
{
    private readonly OrderedEnumerable<T> earlier;
    private readonly Func<T, TKey> keySelector;
    private readonly IComparer<TKey> comparer;
    private readonly bool descending;

    public OrderedEnumerable(
        IEnumerable<T> source, OrderedEnumerable<T> earlier, Func<T, TKey> keySelector, IComparer<TKey> comparer,
        bool descending)
        : base(source)
    {
        Require.NotNull(keySelector, "keySelector");
        this.earlier = earlier;
        this.keySelector = keySelector;
        this.comparer = comparer;
        this.descending = descending;
    }

    public override IComparer<int> PositionOrder(T[] items, IComparer<int> tieBreak)
    {
        var level = new Level { Owner = this, Keys = new TKey[items.Length], TieBreak = tieBreak };
        IComparer<int> order = earlier == null ? level : earlier.PositionOrder(items, level);
        for (int i = 0; i < items.Length; i++) level.Keys[i] = keySelector(items[i]);
        return order;
    }

    private sealed class Level : IComparer<int>
    {
        public OrderedEnumerable<T, TKey> Owner;
        public TKey[] Keys;
        public IComparer<int> TieBreak;

        public int Compare(int x, int y)
        {
            if (x == y) return 0;
            int order = Comparing.Compare(Owner.comparer, Keys[x], Keys[y]);
            if (order == 0) return TieBreak == null ? x - y : TieBreak.Compare(x, y);
            return Owner.descending == order > 0 ? -1 : 1;
        }
    }
}
