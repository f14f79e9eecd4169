// Rejected. A struct variable is assigned only when each of its fields is.
using System;

struct Point { public int X, Y; }

class Program
{
    static void Main()
    {
        Point corner;
        corner.X = 1;
        Console.WriteLine(corner.X); // fine
        Point copy = corner;         // Y has no value
    }
}
