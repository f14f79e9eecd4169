using System;
using System.Text;

class Box { public int Size; }

class Lesson
{
    static int calls;
    static void Grow(Box b) { b.Size++; b = new Box(); b.Size = 100; }
    static void Replace(ref Box b) { b = new Box { Size = -1 }; }
    static void Shout(string s, StringBuilder sb) { s += "!"; sb.Append('!'); }
    static void MinMax(out int min, out int max, params int[] values)
    {
        min = int.MaxValue; max = int.MinValue;
        foreach (var v in values) { if (v < min) min = v; if (v > max) max = v; }
    }
    static string Which(int x) => "int";
    static string Which(long x) => "long";
    static string Which(double x) => "double";
    static string Which(object x) => "object";
    static string Which<T>(T[] x) => "array of " + typeof(T).Name;
    static string Label(string text = "none", int width = 6, char fill = '.') => text.PadRight(width, fill);
    static bool Count(bool result) { calls++; return result; }

    static void Main()
    {
        Box box = new Box(), alias = box;
        Grow(box);
        Replace(ref box);
        Console.WriteLine(box.Size + " " + alias.Size);
        string word = "hi";
        var builder = new StringBuilder(word);
        Shout(word, builder);
        Console.WriteLine(word + " " + builder);
        MinMax(out int low, out var high, 4, -9, 'a');
        Console.WriteLine($"{low} {high}");
        Console.WriteLine(string.Join(", ", Which('c'), Which(1u), Which(1f), Which(1m), Which(new[] { 1, 2.0 }), Which((byte)1 + (byte)1)));
        Console.WriteLine(Label() + Label(fill: '_', text: "ab") + Label("x", 2));
        bool any = Count(true) || Count(true), all = Count(false) & Count(true);
        Console.WriteLine(any + " " + all + " " + calls);
        int i = 5;
        object o = i;
        i++;
        Console.WriteLine("{0} {1} {2} {3}", i, o, o is int, (o as string) ?? "not a string");
        checked { try { short s = (short)(i * 10000); Console.WriteLine(s); } catch (OverflowException) { Console.WriteLine("overflow"); } }
    }
}
