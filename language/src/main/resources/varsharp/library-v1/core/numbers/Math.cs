namespace System;

public static class Math
{
    public const double PI = 3.14159265358979323846;
    public const double E = 2.7182818284590452354;
    public const double Tau = 6.283185307179586476925;

    public static extern double Sqrt(double d);
    public static extern double Cbrt(double d);
    public static extern double Exp(double d);
    public static extern double Log(double d);
    public static extern double Log10(double d);
    public static extern double Log2(double x);
    public static extern double Sin(double a);
    public static extern double Cos(double d);
    public static extern double Tan(double a);
    public static extern double Asin(double d);
    public static extern double Acos(double d);
    public static extern double Atan(double d);
    public static extern double Sinh(double value);
    public static extern double Cosh(double value);
    public static extern double Tanh(double value);
    public static extern double Floor(double d);
    public static extern double Ceiling(double a);
    public static extern double Round(double a);
    public static extern double Abs(double value);
    public static extern double Pow(double x, double y);
    public static extern double Atan2(double y, double x);
    public static extern double IEEERemainder(double x, double y);
    public static extern double CopySign(double x, double y);
    public static extern double ScaleB(double x, int n);
    public static extern double FusedMultiplyAdd(double x, double y, double z);
    public static extern double BitIncrement(double x);
    public static extern double Max(double val1, double val2);
    public static extern double Min(double val1, double val2);

    public static double BitDecrement(double x) => -BitIncrement(-x);

    public static double Log(double a, double newBase) =>
        newBase == 1 || (a != 1 && (newBase == 0 || double.IsPositiveInfinity(newBase)))
            ? double.NaN
            : Log(a) / Log(newBase);

    public static double Asinh(double d) => CopySign(Log(Abs(d) + Sqrt(d * d + 1)), d);
    public static double Acosh(double d) => Log(d + Sqrt(d * d - 1));
    public static double Atanh(double d) => Log((1 + d) / (1 - d)) / 2;
    public static long BigMul(int a, int b) => (long)a * b;

    public static double Truncate(double d) => d < 0 ? Ceiling(d) : Floor(d);
    public static double Round(double value, int digits) => Round(value, digits, MidpointRounding.ToEven);
    public static double Round(double value, MidpointRounding mode) => Round(value, 0, mode);

    public static double Round(double value, int digits, MidpointRounding mode)
    {
        Require.That((uint)digits <= 15, "digits", "Rounding digits must be between 0 and 15, inclusive.");
        if (!(Abs(value) < 1e16)) return value;
        double scale = Pow(10, digits);
        return RoundToWhole(value * scale, mode) / scale;
    }

    internal static double RoundToWhole(double value, MidpointRounding mode)
    {
        if (mode == MidpointRounding.ToEven) return Round(value);
        if (mode == MidpointRounding.ToNegativeInfinity) return Floor(value);
        if (mode == MidpointRounding.ToPositiveInfinity) return Ceiling(value);
        double whole = Truncate(value);
        return mode == MidpointRounding.AwayFromZero && Abs(value - whole) >= 0.5 ? whole + Sign(value) : whole;
    }

    public static decimal Floor(decimal d) => decimal.Floor(d);
    public static decimal Ceiling(decimal d) => decimal.Ceiling(d);
    public static decimal Truncate(decimal d) => decimal.Truncate(d);
    public static decimal Round(decimal d) => decimal.Round(d);
    public static decimal Round(decimal d, int decimals) => decimal.Round(d, decimals);
    public static decimal Round(decimal d, MidpointRounding mode) => decimal.Round(d, mode);
    public static decimal Round(decimal d, int decimals, MidpointRounding mode) => decimal.Round(d, decimals, mode);

    public static sbyte Abs(sbyte value) =>
        value >= 0 ? value : value > sbyte.MinValue ? (sbyte)-value : throw NoNegation();
    public static short Abs(short value) =>
        value >= 0 ? value : value > short.MinValue ? (short)-value : throw NoNegation();
    public static int Abs(int value) => value >= 0 ? value : value > int.MinValue ? -value : throw NoNegation();
    public static long Abs(long value) => value >= 0 ? value : value > long.MinValue ? -value : throw NoNegation();
    public static float Abs(float value) => (float)Abs((double)value);
    public static decimal Abs(decimal value) => value < 0 ? -value : value;

    private static Exception NoNegation() =>
        new OverflowException("Negating the minimum value of a twos complement number is invalid.");

    public static int Sign(int value) => value.CompareTo(0);
    public static int Sign(long value) => value.CompareTo(0L);
    public static int Sign(float value) => Sign((double)value);
    public static int Sign(decimal value) => value.CompareTo(0m);

    public static int Sign(double value) => double.IsNaN(value)
        ? throw new ArithmeticException("Function does not accept floating point Not-a-Number values.")
        : value.CompareTo(0.0);

    public static byte Max(byte val1, byte val2) => val1 >= val2 ? val1 : val2;
    public static sbyte Max(sbyte val1, sbyte val2) => val1 >= val2 ? val1 : val2;
    public static short Max(short val1, short val2) => val1 >= val2 ? val1 : val2;
    public static ushort Max(ushort val1, ushort val2) => val1 >= val2 ? val1 : val2;
    public static int Max(int val1, int val2) => val1 >= val2 ? val1 : val2;
    public static uint Max(uint val1, uint val2) => val1 >= val2 ? val1 : val2;
    public static long Max(long val1, long val2) => val1 >= val2 ? val1 : val2;
    public static ulong Max(ulong val1, ulong val2) => val1 >= val2 ? val1 : val2;
    public static decimal Max(decimal val1, decimal val2) => val1 >= val2 ? val1 : val2;
    public static float Max(float val1, float val2) => (float)Max((double)val1, (double)val2);

    public static byte Min(byte val1, byte val2) => val1 <= val2 ? val1 : val2;
    public static sbyte Min(sbyte val1, sbyte val2) => val1 <= val2 ? val1 : val2;
    public static short Min(short val1, short val2) => val1 <= val2 ? val1 : val2;
    public static ushort Min(ushort val1, ushort val2) => val1 <= val2 ? val1 : val2;
    public static int Min(int val1, int val2) => val1 <= val2 ? val1 : val2;
    public static uint Min(uint val1, uint val2) => val1 <= val2 ? val1 : val2;
    public static long Min(long val1, long val2) => val1 <= val2 ? val1 : val2;
    public static ulong Min(ulong val1, ulong val2) => val1 <= val2 ? val1 : val2;
    public static decimal Min(decimal val1, decimal val2) => val1 < val2 ? val1 : val2;
    public static float Min(float val1, float val2) => (float)Min((double)val1, (double)val2);

    public static byte Clamp(byte value, byte min, byte max) => Min(Max(value, min), Above(min, max));
    public static short Clamp(short value, short min, short max) => Min(Max(value, min), Above(min, max));
    public static int Clamp(int value, int min, int max) => Min(Max(value, min), Above(min, max));
    public static uint Clamp(uint value, uint min, uint max) => Min(Max(value, min), Above(min, max));
    public static long Clamp(long value, long min, long max) => Min(Max(value, min), Above(min, max));
    public static ulong Clamp(ulong value, ulong min, ulong max) => Min(Max(value, min), Above(min, max));

    public static float Clamp(float value, float min, float max) =>
        min > max ? Above(min, max) : value < min ? min : value > max ? max : value;

    public static double Clamp(double value, double min, double max) =>
        min > max ? Above(min, max) : value < min ? min : value > max ? max : value;

    public static decimal Clamp(decimal value, decimal min, decimal max) => Min(Max(value, min), Above(min, max));

    private static T Above<T>(T min, T max) where T : IComparable<T> =>
        min.CompareTo(max) > 0 ? throw new ArgumentException("'" + min + "' cannot be greater than " + max + ".") : max;

    public static int DivRem(int a, int b, out int result)
    {
        result = a % b;
        return a / b;
    }

    public static (int Quotient, int Remainder) DivRem(int left, int right) => (left / right, left % right);

    public static long DivRem(long a, long b, out long result)
    {
        result = a % b;
        return a / b;
    }

    public static (long Quotient, long Remainder) DivRem(long left, long right) => (left / right, left % right);
}
