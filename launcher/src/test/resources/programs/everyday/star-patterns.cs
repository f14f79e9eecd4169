using System;

public class Exercise
{
    static bool IsPrime(int n)
    {
        if (n < 2) return false;
        for (int i = 2; i <= Math.Sqrt(n); i++) if (n % i == 0) return false;
        return true;
    }

    public static void Main()
    {
        int i, j, rows, num, temp, sum;
        Console.Write("Input the number of rows : ");
        rows = int.Parse(Console.ReadLine());
        Console.Write("\n\n");
        for (i = -rows + 1; i < rows; i++)
        {
            for (j = 0; j < Math.Abs(i); j++) Console.Write(" ");
            for (j = 0; j < 2 * (rows - Math.Abs(i)) - 1; j++) Console.Write('*');
            Console.Write("\n");
        }
        for (i = 1; i <= rows; i++, Console.WriteLine())
            for (j = 1; j <= 9; j++) Console.Write("{0}x{1}={2,-3}", i, j, i * j);
        for (num = 100; num <= 999; num++)
        {
            for (temp = num, sum = 0; temp != 0; temp /= 10) sum += (int)Math.Pow(temp % 10, 3);
            if (sum == num) Console.Write("{0} ", num);
        }
        string binary = "";
        for (temp = 2021; temp > 0; temp >>= 1) binary = (temp & 1) + binary;
        Console.WriteLine("\n{0} {1} {2}", binary, IsPrime(2021), IsPrime(2027));
        long factorial = 1;
        for (i = 1; i <= 21; i++) factorial = factorial * i;
        Console.WriteLine("21! = " + factorial);
    }
}
