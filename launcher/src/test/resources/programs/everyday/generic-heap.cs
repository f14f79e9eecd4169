using System;
using System.Collections.Generic;

public class Heap<T>
{
    private T[] items = new T[2];
    private readonly IComparer<T> comparer;
    public int Count { get; private set; }

    public Heap() : this(Comparer<T>.Default) { }
    public Heap(IComparer<T> comparer) { this.comparer = comparer ?? throw new ArgumentNullException("comparer"); }

    public void Push(T item)
    {
        if (Count == items.Length) Array.Resize(ref items, Count * 2);
        int i = Count++;
        for (; i > 0 && comparer.Compare(item, items[(i - 1) / 2]) < 0; i = (i - 1) / 2) items[i] = items[(i - 1) / 2];
        items[i] = item;
    }

    public T Pop()
    {
        if (Count == 0) throw new InvalidOperationException("The heap is empty");
        T top = items[0], last = items[--Count];
        int i = 0, child;
        while ((child = 2 * i + 1) < Count)
        {
            if (child + 1 < Count && comparer.Compare(items[child + 1], items[child]) < 0) child++;
            if (comparer.Compare(last, items[child]) <= 0) break;
            items[i] = items[i = child];
        }
        items[i] = last;
        items[Count] = default(T);
        return top;
    }
}

class Huffman
{
    public int Weight;
    public char? Symbol;
    public Huffman Zero, One;

    void Codes(string prefix, IDictionary<char, string> table)
    {
        if (Symbol is char c) table[c] = prefix;
        Zero?.Codes(prefix + 0, table);
        One?.Codes(prefix + 1, table);
    }

    static void Main()
    {
        var counts = new SortedList<char, int>();
        foreach (char c in "abracadabra alakazam") { counts.TryGetValue(c, out int n); counts[c] = n + 1; }
        var heap = new Heap<Huffman>(Comparer<Huffman>.Create((a, b) => a.Weight.CompareTo(b.Weight)));
        for (int i = 0; i < counts.Count; i++) heap.Push(new Huffman { Symbol = counts.Keys[i], Weight = counts.Values[i] });
        while (heap.Count > 1)
        {
            Huffman a = heap.Pop(), b = heap.Pop();
            heap.Push(new Huffman { Weight = a.Weight + b.Weight, Zero = a, One = b });
        }
        var table = new SortedDictionary<char, string>();
        heap.Pop().Codes(string.Empty, table);
        Console.WriteLine(string.Join(" ", table));
        var unordered = new Heap<Huffman>();
        try { unordered.Push(new Huffman()); unordered.Push(new Huffman()); }
        catch (ArgumentException e) { Console.WriteLine(e.Message); }
    }
}
