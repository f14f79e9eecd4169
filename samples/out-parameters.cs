// An out parameter is an alias too, but it starts unassigned and the method must assign it.
using System;

class Program
{
    static void Divide(int dividend, int divisor, out int quotient, out int remainder)
    {
        quotient = dividend / divisor;
        remainder = dividend % divisor;
    }

    static void Main()
    {
        int boxes, left; // no values yet
        Divide(17, 5, out boxes, out left);
        Console.WriteLine($"{boxes} {left}");
    }
}
