using System;
using System.Collections;
using System.Collections.Generic;

class Tree<T> : IEnumerable<T> where T : IComparable<T>
{
    class Node
    {
        public T Value;
        public Node Left, Right;
    }

    Node root;
    public int Count { get; private set; }

    public void Add(T value)
    {
        ref Node slot = ref root;
        while (slot != null)
        {
            int order = value.CompareTo(slot.Value);
            if (order == 0) return;
            slot = ref order < 0 ? ref slot.Left : ref slot.Right;
        }
        slot = new Node { Value = value };
        Count++;
    }

    public int Height => HeightOf(root);
    static int HeightOf(Node n) => n is null ? 0 : 1 + Math.Max(HeightOf(n.Left), HeightOf(n.Right));

    static IEnumerable<T> Walk(Node n)
    {
        if (n == null) yield break;
        foreach (var v in Walk(n.Left)) yield return v;
        yield return n.Value;
        foreach (var v in Walk(n.Right)) yield return v;
    }

    public IEnumerator<T> GetEnumerator() => Walk(root).GetEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

class Program
{
    static void Main()
    {
        var numbers = new Tree<int>();
        var random = new Random(42);
        for (int i = 0; i < 15; i++) numbers.Add(random.Next(1, 50));
        Console.WriteLine($"{string.Join(",", numbers)} count={numbers.Count} height={numbers.Height}");
        var fruit = new Tree<string> { "pear", "apple", "fig", "apple" };
        Console.WriteLine(string.Join(" ", fruit) + " " + fruit.GetType());
        var dates = new Tree<DateTime> { new DateTime(2020, 2, 29), new DateTime(1999, 12, 31, 23, 59, 0) };
        foreach (var d in dates) Console.WriteLine(d.ToString("yyyy-MM-dd HH:mm") + " " + d.DayOfWeek);
    }
}
