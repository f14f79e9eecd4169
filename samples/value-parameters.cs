// A value parameter is a new variable that starts as a copy of the argument.
// If the argument is a reference, the copy leads to the same object.
using System;

class Box { public int Content; }

class Program
{
    static void Change(int number, Box box)
    {
        number = 99;       // the caller does not see this
        box.Content = 99;  // it sees this
        box = null;        // but not this
    }

    static void Main()
    {
        int mine = 1;
        var shared = new Box { Content = 1 };
        Change(mine, shared);
        Console.WriteLine($"{mine} {shared.Content}");
    }
}
