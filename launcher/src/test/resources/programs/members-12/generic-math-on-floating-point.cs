// The functions and constants of floating point, generically and on the types themselves.
using System.Numerics;

Show<float>();
Show<double>();
Console.WriteLine($"{Area(2.0)} {Area(2f)} {Area(2m)} {Rounded(2.5m)} {Rounded(-2.567)}");
Console.WriteLine($"{double.Sqrt(16)} {double.Pi} {float.Abs(-2)} {double.Round(2.567, 1)} {double.Log2(8)} {double.IsInteger(3.0)} {double.Lerp(0, 10, 0.25)}");
Console.WriteLine($"{double.Max(0.0, -0.0)} {double.MinNumber(double.NaN, 1)} {decimal.Abs(-1.50m)} {decimal.Max(1m, 2.0m)} {double.DegreesToRadians(180)}");

static T Area<T>(T radius) where T : IFloatingPoint<T> => T.Pi * radius * radius;
static string Rounded<T>(T x) where T : IFloatingPoint<T> => $"{T.Round(x)} {T.Floor(x)} {T.Ceiling(x)} {x.ToString("F2", null)}";

static void Show<T>() where T : IFloatingPointIeee754<T>
{
    T three = T.CreateChecked(3), four = three + T.One;
    Console.WriteLine($"{T.Hypot(three, four)} {T.Sqrt(three)} {T.Pow(three, four)} {T.Epsilon} {-T.Zero} {T.One / T.Zero} {T.NaN == T.NaN} {T.BitIncrement(T.One)} {T.Max(T.NaN, four)}");
}
