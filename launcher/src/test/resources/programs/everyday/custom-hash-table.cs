using System;
using System.Collections;
using System.Collections.Generic;

public class Table<K, V> : IEnumerable<KeyValuePair<K, V>>
{
    private struct Slot
    {
        internal bool Used;
        internal K Key;
        internal V Value;
    }

    private Slot[] slots = new Slot[4];
    private int count;

    public ref V this[K key]
    {
        get
        {
            if (key == null) throw new ArgumentNullException(nameof(key));
            if (count * 2 >= slots.Length) Grow();
            int i = (key.GetHashCode() & int.MaxValue) % slots.Length;
            while (slots[i].Used && !slots[i].Key.Equals(key)) i = (i + 1) % slots.Length;
            if (!slots[i].Used) { slots[i] = new Slot { Used = true, Key = key }; count++; }
            return ref slots[i].Value;
        }
    }

    private void Grow()
    {
        Slot[] old = slots;
        slots = new Slot[old.Length * 2 + 1];
        count = 0;
        foreach (Slot slot in old) if (slot.Used) this[slot.Key] = slot.Value;
    }

    public struct Enumerator : IEnumerator<KeyValuePair<K, V>>
    {
        private readonly Table<K, V> table;
        private int index;
        internal Enumerator(Table<K, V> table) { this.table = table; index = -1; }
        public KeyValuePair<K, V> Current { get { return new KeyValuePair<K, V>(table.slots[index].Key, table.slots[index].Value); } }
        object IEnumerator.Current { get { return Current; } }
        public bool MoveNext() { while (++index < table.slots.Length) if (table.slots[index].Used) return true; return false; }
        public void Reset() { index = -1; }
        public void Dispose() { }
    }

    public Enumerator GetEnumerator() { return new Enumerator(this); }
    IEnumerator<KeyValuePair<K, V>> IEnumerable<KeyValuePair<K, V>>.GetEnumerator() { return GetEnumerator(); }
    IEnumerator IEnumerable.GetEnumerator() { return GetEnumerator(); }
}

class Demo
{
    static void Main()
    {
        var letters = new Table<char, int>();
        foreach (char c in "mississippi river") letters[c]++;
        foreach (var pair in letters) Console.Write(pair);
        var halves = new Table<double, string>();
        for (int i = -3; i < 4; i++) halves[i / 2 * 1.5] += i;
        Console.WriteLine("\n" + string.Join("", halves));
        try { new Table<string, int>()[null] = 1; } catch (ArgumentNullException e) { Console.WriteLine(e.Message); }
    }
}
