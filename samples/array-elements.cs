// Each element is a variable. It is created with its array and ends with it.
using System;

class Program
{
    static void Main()
    {
        int[] scores = new int[3];
        int[] same = scores;                  // copies the reference, not the elements
        int[] copy = (int[])scores.Clone();   // three new variables

        same[1] = 7;
        Console.WriteLine($"{scores[1]} {copy[1]}");

        copy = null; // the copy's elements end here
        Console.WriteLine("done");
    }
}
