// 'yield' suspends a block without leaving it, so its locals live between the calls to MoveNext.
using System;
using System.Collections.Generic;

class Program
{
    static IEnumerable<int> Doubling()
    {
        int power = 1;
        while (true)
        {
            yield return power;
            power *= 2;
        }
    }

    static void Main()
    {
        foreach (int value in Doubling())
        {
            if (value > 2) break; // disposes of the iterator, which ends power
            Console.WriteLine(value);
        }
        Console.WriteLine("done");
    }
}
