// A struct's fields are part of the variable that holds it, so assignment copies them.
using System;

struct Counter
{
    public int Count;
    public void Bump() { Count++; } // 'this' is a ref to the variable that Bump is called on
}

class Program
{
    static readonly Counter frozen = new Counter();

    static void Main()
    {
        Counter original = new Counter();
        Counter copy = original;
        original.Bump();
        Console.WriteLine($"{original.Count} {copy.Count}");

        frozen.Bump(); // a readonly field is not a variable here, so a hidden copy is bumped
        Console.WriteLine(frozen.Count);
    }
}
