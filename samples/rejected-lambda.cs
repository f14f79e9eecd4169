// Rejected. An assignment inside a lambda never counts outside it, even after a call.
using System;

class Program
{
    static void Main()
    {
        int answer;
        Action assign = () => answer = 42;
        assign();
        Console.WriteLine(answer);
    }
}
