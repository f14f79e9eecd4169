// What a compiled loop reads and writes outside itself, whether it ends, jumps, throws or is deoptimized.
using System;
using System.Collections.Generic;

class Program
{
    static IEnumerable<long> Sums()
    {
        long sum = 0;
        for (int i = 0; i < 900000; i++)
        {
            sum += i % 5;
            if (i % 300000 == 299999) yield return sum;
        }
    }

    static void Main()
    {
        { string earlier = "reuses the slots"; double too = 1.5; Console.WriteLine(earlier + too); }
        bool odd = false;
        int late, untouched = 7;
        long wide = 0;
        float single = 0;
        double real = 0;
        string text = "";
        for (int i = 0; ; i++)
        {
            odd = !odd;
            wide += int.MaxValue;
            single = i % 8 * 0.5f;
            real += 0.25;
            if (i == 500000) text += "deoptimized at " + i;
            if (i == 900000) { late = i; break; }
        }
        Console.WriteLine($"{odd} {late} {untouched} {wide} {single} {real} {text}");

        var few = new int[600000];
        int reached = 0;
        try
        {
            while (true) few[reached++] = untouched;
        }
        catch (IndexOutOfRangeException) { Console.WriteLine(reached); }

        Console.WriteLine(string.Join(" ", Sums()));
    }
}
