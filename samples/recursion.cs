// Each call has its own parameters and locals, so three variables named n exist at once.
using System;

class Program
{
    static int Factorial(int n)
    {
        if (n == 1) return 1;
        int smaller = Factorial(n - 1);
        return n * smaller;
    }

    static void Main()
    {
        Console.WriteLine(Factorial(3));
    }
}
