using System;
using System.Collections.Generic;
using System.Collections.Immutable;
using System.Linq;

sealed class Money : IEquatable<Money>, IComparable<Money>
{
    public decimal Amount { get; }
    public string Currency { get; }
    public Money(decimal amount, string currency = "EUR") => (Amount, Currency) = (amount, currency);
    public bool Equals(Money other) => other is object && (Amount, Currency) == (other.Amount, other.Currency);
    public override bool Equals(object obj) => Equals(obj as Money);
    public override int GetHashCode() => HashCode.Combine(Amount, Currency);
    public int CompareTo(Money other) => decimal.Compare(Amount, other.Amount);
    public static bool operator ==(Money a, Money b) => Equals(a, b);
    public static bool operator !=(Money a, Money b) => !Equals(a, b);
    public static bool operator <(Money a, Money b) => a.CompareTo(b) < 0;
    public static bool operator >(Money a, Money b) => b < a;
    public override string ToString() => Amount + " " + Currency;
}

record Order(string Customer, ImmutableList<Money> Lines)
{
    public Order Add(Money line) => this with { Lines = Lines.Add(line) };
}

class Program
{
    static T Largest<T>(T first, params T[] rest) where T : IComparable<T> => rest.Aggregate(first, (a, b) => a.CompareTo(b) >= 0 ? a : b);

    static void Main()
    {
        var empty = new Order("Kai", ImmutableList<Money>.Empty);
        var order = empty.Add(new Money(5)).Add(new Money(5.00m)).Add(new Money(7.5m, "USD"));
        Console.WriteLine($"{empty.Lines.Count} {order.Lines.Count} {order.Lines.Distinct().Count()} {order.Lines.Max()} {order.Lines[0] == order.Lines[1]}");
        Console.WriteLine(Largest(1, 2.5, 2) + " " + Largest("pear", "plum") + " " + Largest('x'));
        object a = new Money(1), b = new Money(1);
        Console.WriteLine((a == b) + " " + a.Equals(b) + " " + ((Money)a > (Money)b));
    }
}
