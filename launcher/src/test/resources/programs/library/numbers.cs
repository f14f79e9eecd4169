// Math, Convert, BitConverter, decimal, Random and big numbers.
using System.Numerics;

void Show(params object[] items) => Console.WriteLine(string.Join(" ", items));

Show(Math.Round(2.5), Math.Round(-2.5, MidpointRounding.AwayFromZero), Math.Round(2.675, 2), Math.Round(2.675m, 2), Math.Floor(-0.5m), Math.Truncate(-1.7));
Show(Math.Max(1, 2L), Math.Min(1.5f, 2), Math.Abs(-3m), Math.Sign(-2.0), Math.Clamp(15, 0, 10), Math.DivRem(7, 2, out int rest), rest, Math.Max(1, double.NaN));
Show(Math.Sqrt(2), Math.Pow(2, 0.5), Math.Log(8, 2), Math.Log2(1024), Math.Log10(1000), Math.Cbrt(8), Math.Atan2(1, 1), MathF.Sqrt(2), MathF.Round(1.25f, 1));
Show(Convert.ToInt32(2.5), Convert.ToInt32(3.5m), Convert.ToInt32('7'), Convert.ToInt32("-12"), Convert.ToInt32(true), Convert.ToInt32(null), Convert.ToChar(65));
Show(Convert.ToString(-5, 2), Convert.ToString(255, 16), Convert.ToString(64L, 8), Convert.ToInt32("ffffffff", 16), Convert.ToByte("101", 2));
Show(Convert.ToDouble("1.5"), Convert.ToDecimal(1.1f), Convert.ToBoolean(2), Convert.ToInt64((object)DayOfWeek.Friday), Convert.ChangeType("7", typeof(short)).GetType());
Show(Array.ConvertAll("1 2".Split(), Convert.ToInt32).Sum(), ((IConvertible)2.7).ToInt32(null), 'c'.GetTypeCode());
Show(BitConverter.ToString(BitConverter.GetBytes(1.5f)), BitConverter.ToInt16(new byte[] { 0, 1, 255 }, 1), BitConverter.DoubleToInt64Bits(1), BitOperations.PopCount(255u));
Show(string.Join(",", decimal.GetBits(-1.50m)), new decimal(15, 0, 0, true, 1), decimal.Round(1.005m, 2, MidpointRounding.AwayFromZero), 1.0m.Equals(1.00m));
Show(3.CompareTo(5), 'a'.CompareTo('d'), double.NaN.CompareTo(0), 1L.Equals(1), 5L.GetHashCode(), 1.5.GetHashCode(), true.CompareTo(false), double.Epsilon);

var random = new Random(42);
var noise = new byte[3];
random.NextBytes(noise);
Show(random.Next(), random.Next(100), random.Next(-5, 5), random.NextDouble(), random.Next(int.MinValue, int.MaxValue), BitConverter.ToString(noise));

BigInteger factorial = 1;
for (int i = 2; i <= 25; i++) factorial *= i;
Show(factorial, factorial / 1000 % 997, BigInteger.Pow(2, 100), BigInteger.ModPow(-3, 5, 7), (long)(factorial >> 40), factorial > long.MaxValue, default(BigInteger));
Show(BigInteger.Parse("-12345678901234567890").ToString("N0"), new BigInteger(255).ToString("X"), BigInteger.GreatestCommonDivisor(12, 18));
Show(new Complex(1, 2) * Complex.ImaginaryOne / new Complex(3, 4), new Complex(3, 4).Magnitude, Guid.Parse("{0F8FAD5B-D9CB-469F-A165-70867728950E}"), new Version("1.10") > new Version(1, 9));
Show(Vector3.Cross(Vector3.UnitX, new Vector3(0, 2, 0)), Vector2.Normalize(new Vector2(3, 4)), new System.Drawing.Point(1, 2), IntPtr.Zero);
