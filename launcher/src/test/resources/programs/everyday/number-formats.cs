using System;

class DataTypes
{
    static void Main()
    {
        Console.WriteLine("{0,-8}{1,5}{2,32}{3,32}", "type", "bytes", "min", "max");
        Console.WriteLine("{0,-8}{1,5}{2,32}{3,32}", "sbyte", sizeof(sbyte), sbyte.MinValue, sbyte.MaxValue);
        Console.WriteLine("{0,-8}{1,5}{2,32}{3,32}", "uint", sizeof(uint), uint.MinValue, UInt32.MaxValue);
        Console.WriteLine("{0,-8}{1,5}{2,32}{3,32}", "ulong", sizeof(ulong), ulong.MinValue, ulong.MaxValue);
        Console.WriteLine("{0,-8}{1,5}{2,32}{3,32}", "float", sizeof(float), float.MinValue, float.MaxValue);
        Console.WriteLine("{0,-8}{1,5}{2,32}{3,32}", "double", sizeof(double), double.Epsilon, double.MaxValue);
        Console.WriteLine("{0,-8}{1,5}{2,32}{3,32}", "decimal", sizeof(decimal), decimal.MinValue, decimal.MaxValue);
        byte b = 250;
        b += 10;
        int big = int.MaxValue;
        Console.WriteLine(b + " " + (big + 1) + " " + (short)(b * 17500) + " " + -7 / 2 + " " + -7 % 3 + " " + 7 / 2.0);
        Console.WriteLine($"{(int)3.99} {Convert.ToInt32(3.5)} {Convert.ToInt32(4.5)} {Convert.ToBoolean("true")} {Convert.ToChar(65)} {Convert.ToInt32("ff", 16)}");
        Console.WriteLine($"{255:X4} {1234.5678:E2} {0.256:P0} {1234567.891:N} {42:000-00} {5.5m:C} {1m / 3} {10.00m * 1.5m}");
        double zero = 0;
        Console.WriteLine($"{1 / zero} {zero / zero} {-zero} {0.1f + 0.2f} {(double)0.1f} {100.0 / 3:G5}");
        Console.WriteLine(BitConverter.ToString(BitConverter.GetBytes(1.0f)) + " " + (0b1010_1010 >> 2) + " " + (1u << 31) + " " + (-16 >> 2));
        object boxed = 42;
        Console.WriteLine($"{boxed.GetType()} {boxed.Equals(42L)} {5.0.GetType().Name} {default(bool)} {(char)('a' + 2)}");
        Console.WriteLine(Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes("héllo")));
        try { Console.WriteLine(byte.Parse("300")); } catch (OverflowException e) { Console.WriteLine(e.Message); }
        Console.WriteLine(big / (int)zero);
    }
}
