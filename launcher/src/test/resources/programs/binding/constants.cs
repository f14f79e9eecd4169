// Constant expressions have the values that they would have at run time.
static class Constants
{
    const int Wrapped = unchecked(int.MaxValue + 1);
    const uint Big = unchecked((uint)-1);
    const ulong Huge = ulong.MaxValue / 3 * 2;
    const string Joined = "a" + null + "b";
    const decimal Price = 1.10m * 3 + 1 / 4m;
    enum Small : sbyte { Low = -128, Next = Low + 1, Mask = ~Next }

    static void Main()
    {
        Console.WriteLine($"{Wrapped} {Big} {Huge} {Joined} {Price} {(int)Small.Mask}");
        Console.WriteLine($"{1 << 33} {1L << 33} {-8 >> 1} {Big >> 4} {-7 / 2} {-7 % 2} {int.MinValue % -1} {Big > 1} {Huge > 1}");
        Console.WriteLine($"{0.1 + 0.2} {0.1f + 0.2f} {1 / 0.0} {0.0 == -0.0} {double.NaN != double.NaN} {5.5 % 2} {(float)16777217} {(double)ulong.MaxValue}");
        Console.WriteLine($"{(int)3.9} {(int)-3.9} {(byte)3.9m} {unchecked((byte)300)} {unchecked((short)40000)} {(char)65} {(int)'a'} {(decimal)0.1} {(long)Big}");
        Console.WriteLine($"{"a" == "a"} {true ^ true} {~0u} {-(-5L)} {unchecked((int)1e20)} {'a' + 1} {(ulong)1e19}");
    }
}
