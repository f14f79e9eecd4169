using System.Numerics;

Console.WriteLine($"{Half.MinValue} {Half.MaxValue:N0} {Half.Epsilon} {Half.Pi} {Half.NaN} {Half.NegativeZero} {Half.PositiveInfinity}");
foreach (double wide in new[] { 0.1, 1.0 / 3, 2049, 2051, 65519, 65520, 1e-8, 3e-8, 6.1e-5, -1234.56, 0.99999, 1e300 })
{
    Half half = (Half)wide;
    Console.WriteLine($"{half} {(double)half} {(float)half} {half:F2} {Half.IsSubnormal(half)} {half.GetHashCode()}");
}
Half sum = Half.Zero;
for (int i = 0; i < 3000; i++) sum++;
Console.WriteLine($"{sum} {(int)sum} {(decimal)(Half)2.5} {(byte)(Half)7.9} {(Half)7 % (Half)4} {Half.Sqrt((Half)2)} {Half.Parse("0.3")} {Half.BitIncrement(Half.One)}");
Console.WriteLine($"{Mean<Half>([(Half)1, (Half)2])} {int.CreateSaturating(Half.PositiveInfinity)} {Half.CreateChecked(100000)} {Half.Round((Half)2.5)} {Half.Abs((Half)(-2))} {(Half)3L} {(Half)1.5f}");

static T Mean<T>(T[] items) where T : INumber<T> => items.Aggregate((a, b) => a + b) / T.CreateChecked(items.Length);
