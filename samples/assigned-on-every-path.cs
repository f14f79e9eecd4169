// These ints have no initializer, yet every path to a read assigns it first.
using System;

class Program
{
    static void Main()
    {
        string text = "42";
        int number;
        if (text.Length > 0 && int.TryParse(text, out number))
            Console.WriteLine(number); // assigned when the condition is true

        int found;
        while (true) // a constant condition: break is the only way out
        {
            found = 7;
            break;
        }

        int closed;
        try { Console.WriteLine(found); }
        finally { closed = 1; }
        Console.WriteLine(closed);
    }
}
