using System;
using System.Collections;
using System.Collections.Generic;

public class Ring<T> : ICollection<T>
{
    private T[] _items;
    private int _head, _count;

    public Ring(int capacity) { _items = new T[capacity]; }
    public int Count { get { return _count; } }
    bool ICollection<T>.IsReadOnly { get { return false; } }

    public void Add(T item)
    {
        _items[(_head + _count) % _items.Length] = item;
        if (_count == _items.Length) _head = (_head + 1) % _items.Length;
        else _count++;
    }

    public void Clear() { Array.Clear(_items, 0, _items.Length); _head = _count = 0; }
    public bool Contains(T item) { foreach (T held in this) if (Object.Equals(held, item)) return true; return false; }
    public void CopyTo(T[] array, int index) { Console.WriteLine("(CopyTo)"); foreach (T item in this) array[index++] = item; }
    public bool Remove(T item) { throw new NotSupportedException(); }

    public IEnumerator<T> GetEnumerator()
    {
        for (int i = 0; i < _count; i++) yield return _items[(_head + i) % _items.Length];
    }

    IEnumerator IEnumerable.GetEnumerator() { return this.GetEnumerator(); }
}

public class Program
{
    public static void Main()
    {
        Ring<double> recent = new Ring<double>(3);
        foreach (double price in new double[] { 10.1, 10.4, 9.8, 11.3, 12 })
        {
            recent.Add(price);
            double total = 0.0;
            foreach (double p in recent) total += p;
            Console.WriteLine("{0,5:0.0} average {1}", price, total / recent.Count);
        }
        List<double> copy = new List<double>(recent);
        copy.Sort(delegate(double a, double b) { return b.CompareTo(a); });
        Console.WriteLine(copy[0] + " " + recent.Contains(10.1) + " " + recent.Contains(12));
        recent.Clear();
        Console.WriteLine(recent.Count);
    }
}
