using System.Runtime.CompilerServices;

namespace System;

public static class Tuple
{
    public static Tuple<T1> Create<T1>(T1 item1) => new Tuple<T1>(item1);

    public static Tuple<T1, T2> Create<T1, T2>(T1 item1, T2 item2) => new Tuple<T1, T2>(item1, item2);

    public static Tuple<T1, T2, T3> Create<T1, T2, T3>(T1 item1, T2 item2, T3 item3) =>
        new Tuple<T1, T2, T3>(item1, item2, item3);

    public static Tuple<T1, T2, T3, T4> Create<T1, T2, T3, T4>(T1 item1, T2 item2, T3 item3, T4 item4) =>
        new Tuple<T1, T2, T3, T4>(item1, item2, item3, item4);

    public static Tuple<T1, T2, T3, T4, T5> Create<T1, T2, T3, T4, T5>(
        T1 item1, T2 item2, T3 item3, T4 item4, T5 item5) =>
        new Tuple<T1, T2, T3, T4, T5>(item1, item2, item3, item4, item5);

    public static Tuple<T1, T2, T3, T4, T5, T6> Create<T1, T2, T3, T4, T5, T6>(
        T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6) =>
        new Tuple<T1, T2, T3, T4, T5, T6>(item1, item2, item3, item4, item5, item6);

    public static Tuple<T1, T2, T3, T4, T5, T6, T7> Create<T1, T2, T3, T4, T5, T6, T7>(
        T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6, T7 item7) =>
        new Tuple<T1, T2, T3, T4, T5, T6, T7>(item1, item2, item3, item4, item5, item6, item7);
}

public class Tuple<T1> : IComparable, ITuple
{
    public T1 Item1 { get; }

    public Tuple(T1 item1)
    {
        Item1 = item1;
    }

    private object[] Items => new object[] { Item1 };
    int ITuple.Length => Items.Length;
    object ITuple.this[int index] => Items[index];

    public override bool Equals(object obj) => obj is Tuple<T1> other && TupleItems.Equal(Items, other.Items);
    public override int GetHashCode() => HashCode.Combine(Item1);
    public override string ToString() => TupleItems.Text(Items);
    int IComparable.CompareTo(object other) => TupleItems.Compare(this, other);
}

public class Tuple<T1, T2> : IComparable, ITuple
{
    public T1 Item1 { get; }
    public T2 Item2 { get; }

    public Tuple(T1 item1, T2 item2)
    {
        Item1 = item1;
        Item2 = item2;
    }

    private object[] Items => new object[] { Item1, Item2 };
    int ITuple.Length => Items.Length;
    object ITuple.this[int index] => Items[index];

    public override bool Equals(object obj) => obj is Tuple<T1, T2> other && TupleItems.Equal(Items, other.Items);

    public void Deconstruct(out T1 item1, out T2 item2)
    {
        item1 = Item1;
        item2 = Item2;
    }

    public override int GetHashCode() => HashCode.Combine(Item1, Item2);
    public override string ToString() => TupleItems.Text(Items);
    int IComparable.CompareTo(object other) => TupleItems.Compare(this, other);
}

public class Tuple<T1, T2, T3> : IComparable, ITuple
{
    public T1 Item1 { get; }
    public T2 Item2 { get; }
    public T3 Item3 { get; }

    public Tuple(T1 item1, T2 item2, T3 item3)
    {
        Item1 = item1;
        Item2 = item2;
        Item3 = item3;
    }

    private object[] Items => new object[] { Item1, Item2, Item3 };
    int ITuple.Length => Items.Length;
    object ITuple.this[int index] => Items[index];

    public override bool Equals(object obj) => obj is Tuple<T1, T2, T3> other && TupleItems.Equal(Items, other.Items);

    public void Deconstruct(out T1 item1, out T2 item2, out T3 item3)
    {
        item1 = Item1;
        item2 = Item2;
        item3 = Item3;
    }

    public override int GetHashCode() => HashCode.Combine(Item1, Item2, Item3);
    public override string ToString() => TupleItems.Text(Items);
    int IComparable.CompareTo(object other) => TupleItems.Compare(this, other);
}

public class Tuple<T1, T2, T3, T4> : IComparable, ITuple
{
    public T1 Item1 { get; }
    public T2 Item2 { get; }
    public T3 Item3 { get; }
    public T4 Item4 { get; }

    public Tuple(T1 item1, T2 item2, T3 item3, T4 item4)
    {
        Item1 = item1;
        Item2 = item2;
        Item3 = item3;
        Item4 = item4;
    }

    private object[] Items => new object[] { Item1, Item2, Item3, Item4 };
    int ITuple.Length => Items.Length;
    object ITuple.this[int index] => Items[index];

    public override bool Equals(object obj) =>
        obj is Tuple<T1, T2, T3, T4> other && TupleItems.Equal(Items, other.Items);

    public void Deconstruct(out T1 item1, out T2 item2, out T3 item3, out T4 item4)
    {
        item1 = Item1;
        item2 = Item2;
        item3 = Item3;
        item4 = Item4;
    }

    public override int GetHashCode() => HashCode.Combine(Item1, Item2, Item3, Item4);
    public override string ToString() => TupleItems.Text(Items);
    int IComparable.CompareTo(object other) => TupleItems.Compare(this, other);
}

public class Tuple<T1, T2, T3, T4, T5> : IComparable, ITuple
{
    public T1 Item1 { get; }
    public T2 Item2 { get; }
    public T3 Item3 { get; }
    public T4 Item4 { get; }
    public T5 Item5 { get; }

    public Tuple(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5)
    {
        Item1 = item1;
        Item2 = item2;
        Item3 = item3;
        Item4 = item4;
        Item5 = item5;
    }

    private object[] Items => new object[] { Item1, Item2, Item3, Item4, Item5 };
    int ITuple.Length => Items.Length;
    object ITuple.this[int index] => Items[index];

    public override bool Equals(object obj) =>
        obj is Tuple<T1, T2, T3, T4, T5> other && TupleItems.Equal(Items, other.Items);

    public void Deconstruct(out T1 item1, out T2 item2, out T3 item3, out T4 item4, out T5 item5)
    {
        item1 = Item1;
        item2 = Item2;
        item3 = Item3;
        item4 = Item4;
        item5 = Item5;
    }

    public override int GetHashCode() => HashCode.Combine(Item1, Item2, Item3, Item4, Item5);
    public override string ToString() => TupleItems.Text(Items);
    int IComparable.CompareTo(object other) => TupleItems.Compare(this, other);
}

public class Tuple<T1, T2, T3, T4, T5, T6> : IComparable, ITuple
{
    public T1 Item1 { get; }
    public T2 Item2 { get; }
    public T3 Item3 { get; }
    public T4 Item4 { get; }
    public T5 Item5 { get; }
    public T6 Item6 { get; }

    public Tuple(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6)
    {
        Item1 = item1;
        Item2 = item2;
        Item3 = item3;
        Item4 = item4;
        Item5 = item5;
        Item6 = item6;
    }

    private object[] Items => new object[] { Item1, Item2, Item3, Item4, Item5, Item6 };
    int ITuple.Length => Items.Length;
    object ITuple.this[int index] => Items[index];

    public override bool Equals(object obj) =>
        obj is Tuple<T1, T2, T3, T4, T5, T6> other && TupleItems.Equal(Items, other.Items);

    public void Deconstruct(out T1 item1, out T2 item2, out T3 item3, out T4 item4, out T5 item5, out T6 item6)
    {
        item1 = Item1;
        item2 = Item2;
        item3 = Item3;
        item4 = Item4;
        item5 = Item5;
        item6 = Item6;
    }

    public override int GetHashCode() => HashCode.Combine(Item1, Item2, Item3, Item4, Item5, Item6);
    public override string ToString() => TupleItems.Text(Items);
    int IComparable.CompareTo(object other) => TupleItems.Compare(this, other);
}

public class Tuple<T1, T2, T3, T4, T5, T6, T7> : IComparable, ITuple
{
    public T1 Item1 { get; }
    public T2 Item2 { get; }
    public T3 Item3 { get; }
    public T4 Item4 { get; }
    public T5 Item5 { get; }
    public T6 Item6 { get; }
    public T7 Item7 { get; }

    public Tuple(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6, T7 item7)
    {
        Item1 = item1;
        Item2 = item2;
        Item3 = item3;
        Item4 = item4;
        Item5 = item5;
        Item6 = item6;
        Item7 = item7;
    }

    private object[] Items => new object[] { Item1, Item2, Item3, Item4, Item5, Item6, Item7 };
    int ITuple.Length => Items.Length;
    object ITuple.this[int index] => Items[index];

    public override bool Equals(object obj) =>
        obj is Tuple<T1, T2, T3, T4, T5, T6, T7> other && TupleItems.Equal(Items, other.Items);

    public void Deconstruct(
        out T1 item1, out T2 item2, out T3 item3, out T4 item4, out T5 item5, out T6 item6, out T7 item7)
    {
        item1 = Item1;
        item2 = Item2;
        item3 = Item3;
        item4 = Item4;
        item5 = Item5;
        item6 = Item6;
        item7 = Item7;
    }

    public override int GetHashCode() => HashCode.Combine(Item1, Item2, Item3, Item4, Item5, Item6, Item7);
    public override string ToString() => TupleItems.Text(Items);
    int IComparable.CompareTo(object other) => TupleItems.Compare(this, other);
}
