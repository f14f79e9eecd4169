using System;

struct Complex : IFormattable
{
    public double Re { get; }
    public double Im { get; }
    public static readonly Complex I = new Complex(0, 1);
    public Complex(double re, double im) { Re = re; Im = im; }
    public static implicit operator Complex(double re) => new Complex(re, 0);
    public static Complex operator +(Complex a, Complex b) => new Complex(a.Re + b.Re, a.Im + b.Im);
    public static Complex operator -(Complex a) => new Complex(-a.Re, -a.Im);
    public static Complex operator *(Complex a, Complex b) => new Complex(a.Re * b.Re - a.Im * b.Im, a.Re * b.Im + a.Im * b.Re);
    public string ToString(string format, IFormatProvider provider) => Re.ToString(format, provider) + (Im < 0 ? "" : "+") + Im.ToString(format, provider) + "i";
}

class Fractal
{
    delegate double Curve(double x);

    static double Integrate(Curve f, double a, double b, int steps = 1000)
    {
        double h = (b - a) / steps, sum = f(a) + f(b);
        for (int i = 1; i < steps; i++) sum += f(a + i * h) * (i % 2 == 0 ? 2 : 4);
        return sum * h / 3;
    }

    static void Main()
    {
        for (double y = -1; y <= 1; y += 0.25, Console.WriteLine())
            for (double x = -2; x < 0.6; x += 0.1)
            {
                Complex z = 0;
                int n = 0;
                while (n < 9 && z.Re * z.Re + z.Im * z.Im < 4) { z = z * z + (x + y * Complex.I); n++; }
                Console.Write(" .:-=+*#%@"[n]);
            }
        Console.WriteLine($"{-(1 + Complex.I) * 0.5:F2} {Complex.I * Complex.I} " + Complex.I);
        Console.WriteLine("{0:F8} {1:G6} {2:e3}", Integrate(Math.Sin, 0, Math.PI), Integrate(new Curve(Math.Exp), 0, 1), Integrate(x => 1 / x, b: 1e6, a: 1));
        double root = 1;
        while (Math.Abs(root * root - 612) > 1E-10) root -= (root * root - 612) / (2 * root);
        Console.WriteLine(root + " " + double.IsNaN(Math.Sqrt(-1)) + " " + Math.Log(8, 2) + " " + Math.Cbrt(8) + " " + MathF.Sqrt(2));
    }
}
