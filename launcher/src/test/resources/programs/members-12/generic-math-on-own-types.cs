using System.Numerics;
Console.WriteLine(Sum(new Fr(1), new Fr(2))); Console.WriteLine(new[] { 1.5m, 2m }.Total()); Console.WriteLine(Fmt(1.5)); Console.WriteLine(new Mat<int>(2) * 3); Console.WriteLine(P<int>("12") + P<double>("1.5")); object o = 5; Console.WriteLine(o is INumber<int>); Console.WriteLine(typeof(int).IsAssignableTo(typeof(IComparable)));
static T Sum<T>(params T[] xs) where T : IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T> { var s = T.AdditiveIdentity; foreach (var x in xs) s += x; return s; }
static string Fmt<T>(T x) where T : INumber<T> { Span<char> b = stackalloc char[9]; x.TryFormat(b, out int n, "F2", null); return b[..n].ToString() + x.ToString("N1", null) + $"{x:F3}"; }
static T P<T>(string s) where T : INumber<T> => T.Parse(s, null);
record Fr(int N) : IAdditionOperators<Fr, Fr, Fr>, IAdditiveIdentity<Fr, Fr> { public static Fr AdditiveIdentity => new(0); public static Fr operator +(Fr a, Fr b) => new(a.N + b.N); }
record struct Mat<T>(T V) where T : INumber<T> { public static Mat<T> operator *(Mat<T> m, T k) => new(m.V * k); }
static class X { public static T Total<T>(this IEnumerable<T> xs) where T : INumberBase<T> => xs.Aggregate(T.Zero, (a, b) => a + b); }
