// Which overload takes each numeric type and constant.
static class NumericOverloads
{
    static string F(int x) => "int";
    static string F(uint x) => "uint";
    static string F(long x) => "long";
    static string F(ulong x) => "ulong";
    static string F(double x) => "double";
    static string F(object x) => "object";
    static string G(byte x) => "byte";
    static string G(short x) => "short";
    static string G(long x) => "long";
    static string H(int? x) => "int?";
    static string H(long x) => "long";
    static string H(string x) => "string";
    static string K(float x) => "float";
    static string K(uint? x) => "uint?";
    static string T<X>(X x) => typeof(X).Name;

    static void Main()
    {
        byte b = 1; sbyte s = 1; char c = 'a'; ushort u = 1; uint ui = 1; ulong ul = 1; long l = 1; float f = 1;
        Console.WriteLine(string.Join(" ", F(b), F(s), F(c), F(u), F(ui), F(ul), F(l), F(f), F(1m), F(null), F(3000000000)));
        Console.WriteLine(string.Join(" ", G(1), G(-1), G(300), G(70000), G(b), G(c), H(l), H((int?)1), K(1L)));
        Console.WriteLine(string.Join(" ", T(b + b), T(ui + 1), T(ui + s), T(ui + -1), T(ul + 1), T(ul + 1L), T(c + c), T(-ui)));
        Console.WriteLine(string.Join(" ", T(l * f), T(1m + ul), T(b << 1), T(ul >> b), T(~b), T(+c), T(true ? b : 1), T(true ? 1 : 2L)));
        Console.WriteLine(string.Join(" ", T(-2147483648), T(DayOfWeek.Friday - DayOfWeek.Monday), T(DayOfWeek.Friday - 0), T(1 + DayOfWeek.Friday)));
    }
}
