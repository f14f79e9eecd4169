using System;
using System.Collections.Generic;

interface IStock { void Take(int n); int Left { get; } }

struct Bin : IStock
{
    public int Left { get; private set; }
    public Bin(int left) { Left = left; }
    public void Take(int n) { Left -= n; }
    public void Reset() { this = new Bin(100); }
}

struct Aisle { public Bin Top, Bottom; public string Label; }

class Warehouse
{
    public Aisle Main;
    public Bin? Spare = new Bin(5);
    static void TakeGeneric<T>(T stock) where T : IStock => stock.Take(1);
    static void TakeByRef<T>(ref T stock) where T : IStock => stock.Take(1);
    static void TakeIn(in Bin stock) => stock.Take(1);
    static ref Bin Fuller(ref Aisle a) => ref a.Top.Left >= a.Bottom.Left ? ref a.Top : ref a.Bottom;

    class Program
    {
        static void Main()
        {
            var w = new Warehouse { Main = { Top = new Bin(10), Label = "A" } };
            Aisle copy = w.Main;
            w.Main.Bottom.Reset();
            TakeGeneric(w.Main.Top);
            TakeByRef(ref w.Main.Top);
            TakeIn(w.Main.Top);
            Fuller(ref w.Main).Take(30);
            IStock boxed = w.Main.Top;
            TakeGeneric(boxed);
            ((Bin)boxed).Take(5);
            w.Spare?.Take(1);
            w.Spare.Value.Take(1);
            Console.WriteLine($"{copy.Top.Left} {w.Main.Top.Left} {w.Main.Bottom.Left} {boxed.Left} {w.Spare?.Left}");
            var bins = new Dictionary<string, Bin> { ["x"] = new Bin(3) };
            bins["x"].Take(1);
            foreach (var bin in bins.Values) bin.Take(1);
            Action<int> take = copy.Top.Take;
            take(4);
            Console.WriteLine(bins["x"].Left + " " + copy.Top.Left + " " + ((IStock)take.Target).Left + " " + copy.Equals(w.Main) + " " + new Aisle().Equals(default(Aisle)));
        }
    }
}
