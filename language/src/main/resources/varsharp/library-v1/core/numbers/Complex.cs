namespace System.Numerics;

public readonly struct Complex : IEquatable<Complex>, IFormattable
{
    public static readonly Complex Zero = new Complex(0, 0);
    public static readonly Complex One = new Complex(1, 0);
    public static readonly Complex ImaginaryOne = new Complex(0, 1);

    public Complex(double real, double imaginary)
    {
        Real = real;
        Imaginary = imaginary;
    }

    public double Real { get; }
    public double Imaginary { get; }
    public double Phase => Math.Atan2(Imaginary, Real);

    // Scaled by the larger part, so that squaring cannot overflow.
    public double Magnitude
    {
        get
        {
            double larger = Math.Max(Math.Abs(Real), Math.Abs(Imaginary));
            double ratio = Math.Min(Math.Abs(Real), Math.Abs(Imaginary)) / larger;
            return larger == 0 ? 0 : larger * Math.Sqrt(1 + ratio * ratio);
        }
    }

    public static Complex FromPolarCoordinates(double magnitude, double phase) =>
        new Complex(magnitude * Math.Cos(phase), magnitude * Math.Sin(phase));

    public static implicit operator Complex(double value) => new Complex(value, 0);
    public static Complex operator -(Complex z) => new Complex(-z.Real, -z.Imaginary);
    public static Complex operator +(Complex a, Complex b) => new Complex(a.Real + b.Real, a.Imaginary + b.Imaginary);
    public static Complex operator -(Complex a, Complex b) => a + -b;

    public static Complex operator *(Complex a, Complex b) =>
        new Complex(a.Real * b.Real - a.Imaginary * b.Imaginary, a.Imaginary * b.Real + a.Real * b.Imaginary);

    // Smith's method, which divides through by the divisor's larger part.
    public static Complex operator /(Complex a, Complex b)
    {
        bool realIsLarger = Math.Abs(b.Imaginary) < Math.Abs(b.Real);
        Complex factor = realIsLarger ? new Complex(1, -b.Imaginary / b.Real) : new Complex(b.Real / b.Imaginary, -1);
        Complex top = a * factor;
        double bottom = (b * factor).Real;
        return new Complex(top.Real / bottom, top.Imaginary / bottom);
    }

    public static bool operator ==(Complex a, Complex b) => a.Real == b.Real && a.Imaginary == b.Imaginary;
    public static bool operator !=(Complex a, Complex b) => !(a == b);

    public static Complex Add(Complex left, Complex right) => left + right;
    public static Complex Subtract(Complex left, Complex right) => left - right;
    public static Complex Multiply(Complex left, Complex right) => left * right;
    public static Complex Divide(Complex dividend, Complex divisor) => dividend / divisor;
    public static Complex Negate(Complex value) => -value;
    public static Complex Log(Complex value) => new Complex(Math.Log(value.Magnitude), value.Phase);

    public static Complex Pow(Complex value, double power) =>
        power == 0 ? One
        : value == Zero ? Zero
        : FromPolarCoordinates(Math.Pow(value.Magnitude, power), power * value.Phase);

    // The larger part comes from a sum, which loses no digits, and the smaller part from the larger.
    public static Complex Sqrt(Complex value)
    {
        double larger = Math.Sqrt((value.Magnitude + Math.Abs(value.Real)) / 2);
        double smaller = larger == 0 ? 0 : Math.Abs(value.Imaginary) / (2 * larger);
        int sign = value.Imaginary < 0 ? -1 : 1;
        return value.Real >= 0 ? new Complex(larger, sign * smaller) : new Complex(smaller, sign * larger);
    }

    public static double Abs(Complex value) => value.Magnitude;
    public static Complex Conjugate(Complex value) => new Complex(value.Real, -value.Imaginary);
    public static Complex Exp(Complex value) => FromPolarCoordinates(Math.Exp(value.Real), value.Imaginary);

    public bool Equals(Complex value) => Real.Equals(value.Real) && Imaginary.Equals(value.Imaginary);
    public override bool Equals(object obj) => obj is Complex && Equals((Complex)obj);
    public override int GetHashCode() => HashCode.Combine(Real, Imaginary);
    public override string ToString() => ToString(null);

    public string ToString(string format, IFormatProvider provider = null) =>
        "(" + Real.ToString(format) + ", " + Imaginary.ToString(format) + ")";
}
