using System.Runtime.CompilerServices;

namespace System;

public struct ValueTuple
{
    public static ValueTuple<T1> Create<T1>(T1 item1) => new ValueTuple<T1>(item1);

    public static ValueTuple<T1, T2> Create<T1, T2>(T1 item1, T2 item2) => new ValueTuple<T1, T2>(item1, item2);

    public static ValueTuple<T1, T2, T3> Create<T1, T2, T3>(T1 item1, T2 item2, T3 item3) =>
        new ValueTuple<T1, T2, T3>(item1, item2, item3);

    public static ValueTuple<T1, T2, T3, T4> Create<T1, T2, T3, T4>(T1 item1, T2 item2, T3 item3, T4 item4) =>
        new ValueTuple<T1, T2, T3, T4>(item1, item2, item3, item4);

    public static ValueTuple<T1, T2, T3, T4, T5> Create<T1, T2, T3, T4, T5>(
        T1 item1, T2 item2, T3 item3, T4 item4, T5 item5) =>
        new ValueTuple<T1, T2, T3, T4, T5>(item1, item2, item3, item4, item5);

    public static ValueTuple<T1, T2, T3, T4, T5, T6> Create<T1, T2, T3, T4, T5, T6>(
        T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6) =>
        new ValueTuple<T1, T2, T3, T4, T5, T6>(item1, item2, item3, item4, item5, item6);

    public static ValueTuple<T1, T2, T3, T4, T5, T6, T7> Create<T1, T2, T3, T4, T5, T6, T7>(
        T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6, T7 item7) =>
        new ValueTuple<T1, T2, T3, T4, T5, T6, T7>(item1, item2, item3, item4, item5, item6, item7);
}

public struct ValueTuple<T1> : IEquatable<ValueTuple<T1>>, IComparable<ValueTuple<T1>>, IComparable, ITuple
{
    public T1 Item1;

    public ValueTuple(T1 item1)
    {
        Item1 = item1;
    }

    private object[] Items => new object[] { Item1 };
    int ITuple.Length => Items.Length;
    object ITuple.this[int index] => Items[index];

    public bool Equals(ValueTuple<T1> other) => Specialized.Equal(Item1, other.Item1);
    public override bool Equals(object obj) => obj is ValueTuple<T1> other && Equals(other);
    public override int GetHashCode() => HashCode.Combine(Item1);
    public override string ToString() => TupleItems.Text(Items);
    int IComparable.CompareTo(object other) => TupleItems.Compare(this, other);

    public int CompareTo(ValueTuple<T1> other) => Specialized.Compare(Item1, other.Item1);
}

public struct ValueTuple<T1, T2> : IEquatable<ValueTuple<T1, T2>>, IComparable<ValueTuple<T1, T2>>, IComparable, ITuple
{
    public T1 Item1;
    public T2 Item2;

    public ValueTuple(T1 item1, T2 item2)
    {
        Item1 = item1;
        Item2 = item2;
    }

    private object[] Items => new object[] { Item1, Item2 };
    int ITuple.Length => Items.Length;
    object ITuple.this[int index] => Items[index];

    public bool Equals(ValueTuple<T1, T2> other) =>
        Specialized.Equal(Item1, other.Item1) && Specialized.Equal(Item2, other.Item2);

    public override bool Equals(object obj) => obj is ValueTuple<T1, T2> other && Equals(other);
    public override int GetHashCode() => HashCode.Combine(Item1, Item2);
    public override string ToString() => TupleItems.Text(Items);
    int IComparable.CompareTo(object other) => TupleItems.Compare(this, other);

    public int CompareTo(ValueTuple<T1, T2> other)
    {
        int order = Specialized.Compare(Item1, other.Item1);
        if (order == 0) order = Specialized.Compare(Item2, other.Item2);
        return order;
    }
}

public struct ValueTuple<T1, T2, T3>
    : IEquatable<ValueTuple<T1, T2, T3>>, IComparable<ValueTuple<T1, T2, T3>>, IComparable, ITuple
{
    public T1 Item1;
    public T2 Item2;
    public T3 Item3;

    public ValueTuple(T1 item1, T2 item2, T3 item3)
    {
        Item1 = item1;
        Item2 = item2;
        Item3 = item3;
    }

    private object[] Items => new object[] { Item1, Item2, Item3 };
    int ITuple.Length => Items.Length;
    object ITuple.this[int index] => Items[index];

    public bool Equals(ValueTuple<T1, T2, T3> other) =>
        Specialized.Equal(Item1, other.Item1) && Specialized.Equal(Item2, other.Item2)
        && Specialized.Equal(Item3, other.Item3);

    public override bool Equals(object obj) => obj is ValueTuple<T1, T2, T3> other && Equals(other);
    public override int GetHashCode() => HashCode.Combine(Item1, Item2, Item3);
    public override string ToString() => TupleItems.Text(Items);
    int IComparable.CompareTo(object other) => TupleItems.Compare(this, other);

    public int CompareTo(ValueTuple<T1, T2, T3> other)
    {
        int order = Specialized.Compare(Item1, other.Item1);
        if (order == 0) order = Specialized.Compare(Item2, other.Item2);
        if (order == 0) order = Specialized.Compare(Item3, other.Item3);
        return order;
    }
}

public struct ValueTuple<T1, T2, T3, T4>
    : IEquatable<ValueTuple<T1, T2, T3, T4>>, IComparable<ValueTuple<T1, T2, T3, T4>>, IComparable, ITuple
{
    public T1 Item1;
    public T2 Item2;
    public T3 Item3;
    public T4 Item4;

    public ValueTuple(T1 item1, T2 item2, T3 item3, T4 item4)
    {
        Item1 = item1;
        Item2 = item2;
        Item3 = item3;
        Item4 = item4;
    }

    private object[] Items => new object[] { Item1, Item2, Item3, Item4 };
    int ITuple.Length => Items.Length;
    object ITuple.this[int index] => Items[index];

    public bool Equals(ValueTuple<T1, T2, T3, T4> other) =>
        Specialized.Equal(Item1, other.Item1) && Specialized.Equal(Item2, other.Item2)
        && Specialized.Equal(Item3, other.Item3) && Specialized.Equal(Item4, other.Item4);

    public override bool Equals(object obj) => obj is ValueTuple<T1, T2, T3, T4> other && Equals(other);
    public override int GetHashCode() => HashCode.Combine(Item1, Item2, Item3, Item4);
    public override string ToString() => TupleItems.Text(Items);
    int IComparable.CompareTo(object other) => TupleItems.Compare(this, other);

    public int CompareTo(ValueTuple<T1, T2, T3, T4> other)
    {
        int order = Specialized.Compare(Item1, other.Item1);
        if (order == 0) order = Specialized.Compare(Item2, other.Item2);
        if (order == 0) order = Specialized.Compare(Item3, other.Item3);
        if (order == 0) order = Specialized.Compare(Item4, other.Item4);
        return order;
    }
}

public struct ValueTuple<T1, T2, T3, T4, T5>
    : IEquatable<ValueTuple<T1, T2, T3, T4, T5>>, IComparable<ValueTuple<T1, T2, T3, T4, T5>>, IComparable, ITuple
{
    public T1 Item1;
    public T2 Item2;
    public T3 Item3;
    public T4 Item4;
    public T5 Item5;

    public ValueTuple(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5)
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

    public bool Equals(ValueTuple<T1, T2, T3, T4, T5> other) =>
        Specialized.Equal(Item1, other.Item1) && Specialized.Equal(Item2, other.Item2)
        && Specialized.Equal(Item3, other.Item3) && Specialized.Equal(Item4, other.Item4)
        && Specialized.Equal(Item5, other.Item5);

    public override bool Equals(object obj) => obj is ValueTuple<T1, T2, T3, T4, T5> other && Equals(other);
    public override int GetHashCode() => HashCode.Combine(Item1, Item2, Item3, Item4, Item5);
    public override string ToString() => TupleItems.Text(Items);
    int IComparable.CompareTo(object other) => TupleItems.Compare(this, other);

    public int CompareTo(ValueTuple<T1, T2, T3, T4, T5> other)
    {
        int order = Specialized.Compare(Item1, other.Item1);
        if (order == 0) order = Specialized.Compare(Item2, other.Item2);
        if (order == 0) order = Specialized.Compare(Item3, other.Item3);
        if (order == 0) order = Specialized.Compare(Item4, other.Item4);
        if (order == 0) order = Specialized.Compare(Item5, other.Item5);
        return order;
    }
}

public struct ValueTuple<T1, T2, T3, T4, T5, T6>
    : IEquatable<ValueTuple<T1, T2, T3, T4, T5, T6>>,
      IComparable<ValueTuple<T1, T2, T3, T4, T5, T6>>, IComparable, ITuple
{
    public T1 Item1;
    public T2 Item2;
    public T3 Item3;
    public T4 Item4;
    public T5 Item5;
    public T6 Item6;

    public ValueTuple(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6)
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

    public bool Equals(ValueTuple<T1, T2, T3, T4, T5, T6> other) =>
        Specialized.Equal(Item1, other.Item1) && Specialized.Equal(Item2, other.Item2)
        && Specialized.Equal(Item3, other.Item3) && Specialized.Equal(Item4, other.Item4)
        && Specialized.Equal(Item5, other.Item5) && Specialized.Equal(Item6, other.Item6);

    public override bool Equals(object obj) => obj is ValueTuple<T1, T2, T3, T4, T5, T6> other && Equals(other);
    public override int GetHashCode() => HashCode.Combine(Item1, Item2, Item3, Item4, Item5, Item6);
    public override string ToString() => TupleItems.Text(Items);
    int IComparable.CompareTo(object other) => TupleItems.Compare(this, other);

    public int CompareTo(ValueTuple<T1, T2, T3, T4, T5, T6> other)
    {
        int order = Specialized.Compare(Item1, other.Item1);
        if (order == 0) order = Specialized.Compare(Item2, other.Item2);
        if (order == 0) order = Specialized.Compare(Item3, other.Item3);
        if (order == 0) order = Specialized.Compare(Item4, other.Item4);
        if (order == 0) order = Specialized.Compare(Item5, other.Item5);
        if (order == 0) order = Specialized.Compare(Item6, other.Item6);
        return order;
    }
}

public struct ValueTuple<T1, T2, T3, T4, T5, T6, T7>
    : IEquatable<ValueTuple<T1, T2, T3, T4, T5, T6, T7>>,
      IComparable<ValueTuple<T1, T2, T3, T4, T5, T6, T7>>, IComparable, ITuple
{
    public T1 Item1;
    public T2 Item2;
    public T3 Item3;
    public T4 Item4;
    public T5 Item5;
    public T6 Item6;
    public T7 Item7;

    public ValueTuple(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6, T7 item7)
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

    public bool Equals(ValueTuple<T1, T2, T3, T4, T5, T6, T7> other) =>
        Specialized.Equal(Item1, other.Item1) && Specialized.Equal(Item2, other.Item2)
        && Specialized.Equal(Item3, other.Item3) && Specialized.Equal(Item4, other.Item4)
        && Specialized.Equal(Item5, other.Item5) && Specialized.Equal(Item6, other.Item6)
        && Specialized.Equal(Item7, other.Item7);

    public override bool Equals(object obj) => obj is ValueTuple<T1, T2, T3, T4, T5, T6, T7> other && Equals(other);
    public override int GetHashCode() => HashCode.Combine(Item1, Item2, Item3, Item4, Item5, Item6, Item7);
    public override string ToString() => TupleItems.Text(Items);
    int IComparable.CompareTo(object other) => TupleItems.Compare(this, other);

    public int CompareTo(ValueTuple<T1, T2, T3, T4, T5, T6, T7> other)
    {
        int order = Specialized.Compare(Item1, other.Item1);
        if (order == 0) order = Specialized.Compare(Item2, other.Item2);
        if (order == 0) order = Specialized.Compare(Item3, other.Item3);
        if (order == 0) order = Specialized.Compare(Item4, other.Item4);
        if (order == 0) order = Specialized.Compare(Item5, other.Item5);
        if (order == 0) order = Specialized.Compare(Item6, other.Item6);
        if (order == 0) order = Specialized.Compare(Item7, other.Item7);
        return order;
    }
}

public struct ValueTuple<T1, T2, T3, T4, T5, T6, T7, TRest>
    : IEquatable<ValueTuple<T1, T2, T3, T4, T5, T6, T7, TRest>>,
      IComparable<ValueTuple<T1, T2, T3, T4, T5, T6, T7, TRest>>, IComparable, ITuple
    where TRest : struct
{
    public T1 Item1;
    public T2 Item2;
    public T3 Item3;
    public T4 Item4;
    public T5 Item5;
    public T6 Item6;
    public T7 Item7;
    public TRest Rest;

    public ValueTuple(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6, T7 item7, TRest rest)
    {
        Item1 = item1;
        Item2 = item2;
        Item3 = item3;
        Item4 = item4;
        Item5 = item5;
        Item6 = item6;
        Item7 = item7;
        Rest = rest;
    }

    private object[] Items =>
        TupleItems.Append(new object[] { Item1, Item2, Item3, Item4, Item5, Item6, Item7 }, (ITuple)Rest);

    int ITuple.Length => Items.Length;
    object ITuple.this[int index] => Items[index];

    public bool Equals(ValueTuple<T1, T2, T3, T4, T5, T6, T7, TRest> other) =>
        Specialized.Equal(Item1, other.Item1) && Specialized.Equal(Item2, other.Item2)
        && Specialized.Equal(Item3, other.Item3) && Specialized.Equal(Item4, other.Item4)
        && Specialized.Equal(Item5, other.Item5) && Specialized.Equal(Item6, other.Item6)
        && Specialized.Equal(Item7, other.Item7) && Specialized.Equal(Rest, other.Rest);

    public override bool Equals(object obj) =>
        obj is ValueTuple<T1, T2, T3, T4, T5, T6, T7, TRest> other && Equals(other);

    public override int GetHashCode() => HashCode.Combine(Item1, Item2, Item3, Item4, Item5, Item6, Item7, Rest);
    public override string ToString() => TupleItems.Text(Items);
    int IComparable.CompareTo(object other) => TupleItems.Compare(this, other);

    public int CompareTo(ValueTuple<T1, T2, T3, T4, T5, T6, T7, TRest> other)
    {
        int order = Specialized.Compare(Item1, other.Item1);
        if (order == 0) order = Specialized.Compare(Item2, other.Item2);
        if (order == 0) order = Specialized.Compare(Item3, other.Item3);
        if (order == 0) order = Specialized.Compare(Item4, other.Item4);
        if (order == 0) order = Specialized.Compare(Item5, other.Item5);
        if (order == 0) order = Specialized.Compare(Item6, other.Item6);
        if (order == 0) order = Specialized.Compare(Item7, other.Item7);
        if (order == 0) order = Specialized.Compare(Rest, other.Rest);
        return order;
    }
}
