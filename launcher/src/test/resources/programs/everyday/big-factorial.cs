using System;
using System.Linq;
using System.Numerics;

class Program
{
    static void Main()
    {
        BigInteger factorial = BigInteger.One;
        for (int i = 2; i <= 40; i++) factorial *= i;
        Console.WriteLine(factorial);
        Console.WriteLine(factorial.ToString().Sum(c => c - '0'));
        Console.WriteLine(BigInteger.Pow(2, 100) % 1000000007);
        Console.WriteLine(BigInteger.ModPow(3, 1000, 101) == 1);
        Console.WriteLine((long)(factorial / BigInteger.Parse("1000000000000000000000000000000000000")));
    }
}
