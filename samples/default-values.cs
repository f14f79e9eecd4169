// Statics, fields and array elements start with all their bits zero. Locals start with no value.
using System;

struct Point { public int X, Y; }

class Holder
{
    public bool Flag;
    public double Ratio;
    public string Name;
    public int? Maybe;
    public Point Corner;
}

class Program
{
    static decimal total;

    static void Main()
    {
        var holder = new Holder();
        char[] letters = new char[2];
        Console.WriteLine(total);
        Console.WriteLine($"{holder.Flag} {holder.Ratio} {holder.Corner.X}");
        Console.WriteLine($"{holder.Name == null} {holder.Maybe.HasValue}");
        Console.WriteLine((int)letters[1]);
    }
}
