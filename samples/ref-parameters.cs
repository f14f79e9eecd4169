// A ref parameter has no storage of its own. It is another name for the caller's variable.
using System;

class Program
{
    static void Swap(ref int a, ref int b)
    {
        int kept = a;
        a = b;
        b = kept;
    }

    static void AddTwice(ref int target, ref int step)
    {
        target += step;
        target += step; // if both name one variable, step has just changed
    }

    static void Main()
    {
        int x = 1, y = 2;
        Swap(ref x, ref y);
        Console.WriteLine($"{x} {y}");

        AddTwice(ref y, ref y);
        Console.WriteLine(y);
    }
}
