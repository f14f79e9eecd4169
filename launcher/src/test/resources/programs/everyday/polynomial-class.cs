using System;
using System.Collections.Generic;
using System.Linq;

public class Polynomial
{
    private readonly SortedDictionary<int, double> terms = new SortedDictionary<int, double>(Comparer<int>.Create((a, b) => b - a));
    public static Polynomial X => new Polynomial { [1] = 1 };

    public double this[int power]
    {
        get { double c; return terms.TryGetValue(power, out c) ? c : 0; }
        set { if (Math.Abs(value) < double.Epsilon) terms.Remove(power); else terms[power] = value; }
    }

    public static implicit operator Polynomial(double constant) => new Polynomial { [0] = constant };
    public static explicit operator Func<double, double>(Polynomial p) => x => p.terms.Sum(t => t.Value * Math.Pow(x, t.Key));

    public static Polynomial operator +(Polynomial a, Polynomial b)
    {
        var sum = new Polynomial();
        foreach (var term in a.terms.Concat(b.terms)) sum[term.Key] += term.Value;
        return sum;
    }

    public static Polynomial operator *(Polynomial a, Polynomial b) =>
        (from s in a.terms from t in b.terms select new Polynomial { [s.Key + t.Key] = s.Value * t.Value }).Aggregate((Polynomial)0, (x, y) => x + y);

    public static Polynomial operator -(Polynomial a, Polynomial b) => a + -1 * b;
    public static Polynomial operator ^(Polynomial a, byte n) => n == 0 ? 1 : a * (a ^ (byte)(n - 1));
    public static Polynomial operator ~(Polynomial a) => a.terms.Aggregate(new Polynomial(), (d, t) => { d[t.Key - 1] = t.Key * t.Value; return d; });

    public override string ToString() =>
        string.Concat(terms.Select(t => t.Value.ToString(" + 0.##; - 0.##") + (t.Key > 1 ? "x^" + t.Key : t.Key == 1 ? "x" : null))).TrimStart(' ', '+');

    static void Main()
    {
        Polynomial p = (X - 1.5f) ^ 3;
        p -= 'A';
        Console.WriteLine(p + " | " + ~p + " | " + ((Func<double, double>)p)(2) + " | " + p.terms.Keys.First() + " " + p.terms.Reverse().First());
    }
}
