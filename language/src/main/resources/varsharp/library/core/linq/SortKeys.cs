namespace System.Linq;

public interface IOrderedEnumerable<out TElement> : IEnumerable<TElement>
{
    IOrderedEnumerable<TElement> CreateOrderedEnumerable<TKey>(
        Func<TElement, TKey> keySelector, IComparer<TKey> comparer, bool descending);
}

// The keys of one OrderBy or ThenBy while a query runs. As a comparer, it compares the positions of items.
internal abstract class SortKeys<T> : IComparer<int>
{
    public abstract int Compare(int x, int y);
    public abstract void Compute(T[] items);

    // For a search without sorting: remembers the keys of the best item so far, and tries another against them.
    public abstract void Lead(T item);
    public abstract bool Overtakes(T item, bool last);

    // The items in order; or, if partly, with those from start to end in their places.
    public T[] Sort(T[] items, int start, int end, bool partly)
    {
        Compute(items);
        var positions = new int[items.Length];
        for (int i = 0; i < positions.Length; i++) positions[i] = i;
        if (!partly) new Introsort<int, bool>(positions, null, this).Sort(0, positions.Length);
        else if (end > 1) SortPart(positions, 0, positions.Length - 1, start, end - 1);
        else BringLeastForward(positions);
        var sorted = new T[items.Length];
        for (int i = 0; i < sorted.Length; i++) sorted[i] = items[positions[i]];
        return sorted;
    }

    private void BringLeastForward(int[] positions)
    {
        int least = 0;
        for (int i = 1; i < positions.Length; i++)
        {
            if (Compare(i, least) < 0) least = i;
        }
        Arrays.Swap(positions, 0, least);
    }

    // Quicksort that leaves out the sides with nothing wanted in them. It recurses into the shorter side.
    private void SortPart(int[] positions, int low, int high, int firstWanted, int lastWanted)
    {
        while (low < high)
        {
            int pivot = positions[low + (high - low) / 2], up = low, down = high;
            while (up <= down)
            {
                while (up < positions.Length && Compare(pivot, positions[up]) > 0) up++;
                while (down >= 0 && Compare(pivot, positions[down]) < 0) down--;
                if (up <= down) Arrays.Swap(positions, up++, down--);
            }
            if (firstWanted >= up) low = up + 1;
            else if (lastWanted <= down) high = down - 1;
            bool lowIsShorter = down - low <= high - up;
            SortPart(positions, lowIsShorter ? low : up, lowIsShorter ? down : high, firstWanted, lastWanted);
            if (lowIsShorter) low = up;
            else high = down;
        }
    }
}

internal sealed class SortKeys<T, TKey> : SortKeys<T>
{
    private readonly Func<T, TKey> keySelector;
    private readonly IComparer<TKey> comparer;
    private readonly bool descending;
    private readonly SortKeys<T> tieBreak;
    private TKey[] keys;
    private TKey leader;

    public SortKeys(Func<T, TKey> keySelector, IComparer<TKey> comparer, bool descending, SortKeys<T> tieBreak)
    {
        this.keySelector = keySelector;
        this.comparer = comparer;
        this.descending = descending;
        this.tieBreak = tieBreak;
    }

    public override void Compute(T[] items)
    {
        keys = new TKey[items.Length];
        for (int i = 0; i < items.Length; i++) keys[i] = keySelector(items[i]);
        tieBreak?.Compute(items);
    }

    public override int Compare(int x, int y)
    {
        if (x == y) return 0;
        int order = Comparing.Compare(comparer, keys[x], keys[y]);
        if (order == 0) return tieBreak == null ? x - y : tieBreak.Compare(x, y);
        return descending == order > 0 ? -1 : 1;
    }

    public override void Lead(T item)
    {
        leader = keySelector(item);
        tieBreak?.Lead(item);
    }

    public override bool Overtakes(T item, bool last)
    {
        TKey key = keySelector(item);
        int order = descending ? Comparing.Compare(comparer, leader, key) : Comparing.Compare(comparer, key, leader);
        if (order == 0) return tieBreak == null ? last : tieBreak.Overtakes(item, last);
        if (last == order < 0) return false;
        leader = key;
        tieBreak?.Lead(item);
        return true;
    }
}
