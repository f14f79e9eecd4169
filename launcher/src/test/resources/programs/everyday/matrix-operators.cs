using System;
using System.Text;

public struct Fraction : IEquatable<Fraction>, IComparable<Fraction>
{
    public readonly long Top, Bottom;

    public Fraction(long top, long bottom)
    {
        if (bottom == 0) throw new DivideByZeroException("zero denominator");
        long g = Gcd(Math.Abs(top), Math.Abs(bottom)) * Math.Sign(bottom);
        Top = top / g;
        Bottom = bottom / g;
    }

    static long Gcd(long a, long b) { return b == 0 ? a : Gcd(b, a % b); }
    public static implicit operator Fraction(int n) { return new Fraction(n, 1); }
    public static explicit operator double(Fraction f) { return (double)f.Top / f.Bottom; }
    public static Fraction operator +(Fraction a, Fraction b) { return new Fraction(a.Top * b.Bottom + b.Top * a.Bottom, a.Bottom * b.Bottom); }
    public static Fraction operator *(Fraction a, Fraction b) { return new Fraction(a.Top * b.Top, a.Bottom * b.Bottom); }
    public static Fraction operator ++(Fraction a) { return a + 1; }
    public static bool operator ==(Fraction a, Fraction b) { return a.Equals(b); }
    public static bool operator !=(Fraction a, Fraction b) { return !(a == b); }
    public bool Equals(Fraction o) { return Top == o.Top && Bottom == o.Bottom; }
    public override bool Equals(object o) { return o is Fraction && Equals((Fraction)o); }
    public override int GetHashCode() { unchecked { return (Top.GetHashCode() * 397) ^ Bottom.GetHashCode(); } }
    public int CompareTo(Fraction o) { return (Top * o.Bottom).CompareTo(o.Top * Bottom); }
    public override string ToString() { return Bottom == 1 ? Top.ToString() : Top + "/" + Bottom; }
}

public class Matrix
{
    readonly Fraction[,] cells;
    public Matrix(Fraction[,] cells) { this.cells = cells; }
    public Fraction this[int r, int c] { get { return cells[r, c]; } set { cells[r, c] = value; } }

    public static Matrix operator *(Matrix a, Matrix b)
    {
        var result = new Matrix(new Fraction[a.cells.GetLength(0), b.cells.GetLength(1)]);
        for (int i = 0; i <= result.cells.GetUpperBound(0); i++)
            for (int j = 0; j <= result.cells.GetUpperBound(1); j++)
            {
                result[i, j] = 0;
                for (int k = 0; k < a.cells.GetLength(1); k++) result[i, j] += a[i, k] * b[k, j];
            }
        return result;
    }

    public override string ToString()
    {
        var sb = new StringBuilder();
        foreach (Fraction f in cells) sb.Append(f).Append('\t');
        return sb.ToString().TrimEnd();
    }

    static void Main()
    {
        var m = new Matrix(new Fraction[,] { { new Fraction(1, 2), 2 }, { new Fraction(2, -6), 1 } });
        m *= m;
        m[0, 0]++;
        Console.WriteLine(m);
        Fraction[] row = { m[0, 0], m[0, 1], m[1, 0] };
        Array.Sort(row);
        Console.WriteLine(string.Join(" < ", row) + " " + (double)row[1] + " " + (row[2] == 3));
        Fraction? none = null;
        Console.WriteLine((none + row[0]).HasValue);
    }
}
