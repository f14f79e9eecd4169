namespace System.Collections.Generic;

// An unstable sort that leaves equal keys in the order that .NET does: median-of-three quicksort, insertion sort for
// short runs, and heapsort once the partitions nest too deeply. The items, if any, move with their keys.
internal sealed class Introsort<TKey, TItem>
{
    private const int ShortRun = 16;

    private readonly TKey[] keys;
    private readonly TItem[] items;
    private readonly IComparer<TKey> comparer;

    public Introsort(TKey[] keys, TItem[] items, IComparer<TKey> comparer)
    {
        this.keys = keys;
        this.items = (object)items == keys ? null : items;
        this.comparer = comparer;
    }

    public void Sort(int start, int count)
    {
        int depth = 0;
        for (int n = count; n > 0; n >>= 1) depth += 2;
        try
        {
            SortRange(start, start + count - 1, depth);
        }
        catch (IndexOutOfRangeException)
        {
            throw new ArgumentException("Unable to sort because the IComparer.Compare() method returns inconsistent "
                + "results. Either a value does not compare equal to itself, or one value repeatedly compared to "
                + "another value yields different results. IComparer: '" + comparer + "'.");
        }
        catch (Exception e)
        {
            throw new InvalidOperationException("Failed to compare two elements in the array.", e);
        }
    }

    private void SortRange(int first, int last, int depth)
    {
        while (last - first >= ShortRun)
        {
            if (depth-- == 0)
            {
                HeapSort(first, last - first + 1);
                return;
            }
            int pivot = Partition(first, last);
            SortRange(pivot + 1, last, depth);
            last = pivot - 1;
        }
        if (last - first == 1) Arrange(first, last);
        else if (last - first == 2) Arrange(first, first + 1, last);
        else InsertionSort(first, last);
    }

    private int Partition(int first, int last)
    {
        int middle = first + (last - first) / 2;
        Arrange(first, middle, last);
        TKey pivot = keys[middle];
        int parked = last - 1;
        Swap(middle, parked);
        int up = first;
        int down = parked;
        while (up < down)
        {
            do up++; while (Compare(keys[up], pivot) < 0);
            do down--; while (Compare(pivot, keys[down]) < 0);
            if (up < down) Swap(up, down);
        }
        Swap(up, parked);
        return up;
    }

    private void InsertionSort(int first, int last)
    {
        for (int next = first + 1; next <= last; next++)
        {
            TKey key = keys[next];
            int place = next;
            for (; place > first && Compare(key, keys[place - 1]) < 0; place--)
            {
                keys[place] = keys[place - 1];
                if (items != null) Arrays.Swap(items, place, place - 1);
            }
            keys[place] = key;
        }
    }

    private void HeapSort(int start, int count)
    {
        for (int parent = count / 2 - 1; parent >= 0; parent--) Sink(start, parent, count);
        while (--count > 0)
        {
            Swap(start, start + count);
            Sink(start, 0, count);
        }
    }

    private void Sink(int start, int parent, int count)
    {
        for (int child = 2 * parent + 1; child < count; parent = child, child = 2 * child + 1)
        {
            if (child + 1 < count && Compare(keys[start + child], keys[start + child + 1]) < 0) child++;
            if (Compare(keys[start + parent], keys[start + child]) >= 0) return;
            Swap(start + parent, start + child);
        }
    }

    private void Arrange(int low, int middle, int high)
    {
        Arrange(low, middle);
        Arrange(low, high);
        Arrange(middle, high);
    }

    private void Arrange(int low, int high)
    {
        if (Compare(keys[low], keys[high]) > 0) Swap(low, high);
    }

    private void Swap(int i, int j)
    {
        Arrays.Swap(keys, i, j);
        if (items != null) Arrays.Swap(items, i, j);
    }

    private int Compare(TKey x, TKey y) => Comparing.Compare(comparer, x, y);
}
