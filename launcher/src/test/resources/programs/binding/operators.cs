// User-defined, lifted, enum, delegate and reference operators.
struct Cents
{
    public int N;
    public static Cents operator +(Cents a, Cents b) => new Cents { N = a.N + b.N };
    public static Cents operator +(Cents a, int b) => new Cents { N = a.N + b * 100 };
    public static Cents operator -(Cents a) => new Cents { N = -a.N };
    public static Cents operator ++(Cents a) => new Cents { N = a.N + 1 };
    public static bool operator ==(Cents a, Cents b) => a.N == b.N;
    public static bool operator !=(Cents a, Cents b) => a.N != b.N;
    public static bool operator <(Cents a, Cents b) => a.N < b.N;
    public static bool operator >(Cents a, Cents b) => a.N > b.N;
    public override bool Equals(object o) => false;
    public override int GetHashCode() => N;
    public override string ToString() => N + "c";
}
class Shape { public static string operator *(Shape a, Shape b) => "shapes"; }
class Circle : Shape { public static string operator *(Circle a, Circle b) => "circles"; }
[Flags] enum Bits : byte { None, A, B }
static class Operators
{
    static bool IsNull<T>(T value) => value == null;
    static bool Same<T>(T a, T b) where T : class => a == b;
    static void Hello() => Console.Write("hello ");

    static void Main()
    {
        Cents c = new Cents { N = 5 };
        Cents? some = c, none = null;
        some++;
        Console.WriteLine($"{c + c} {c + 1} {some + c} [{none + c}] {-some} {some == c} {none == null} {none < c} {c == default} {c + "!"}");
        Console.WriteLine(new Circle() * new Circle() + " " + new Circle() * new Shape());
        Bits? bits = Bits.A;
        Console.WriteLine($"{Bits.A | Bits.B} {~Bits.A & Bits.B} {bits | Bits.B} {bits == Bits.A} {bits > 0} {(Bits.A & Bits.B) == 0} {bits + 1}");
        bool? unknown = null;
        int? n = 4;
        Console.WriteLine($"{unknown & false} {unknown | true} [{!unknown}] {n * 1.5} {n << 1} {n > null} {n == 4L} [{n + null}]");
        string s = new string('a', 2);
        object o = s;
        Console.WriteLine($"{s == "aa"} {o == (object)"aa"} {Same(s, "aa")} {IsNull(0)} {IsNull(none)} {null + s + null + 'c' + 1 + n}");
        Action act = Hello;
        act += Hello;
        act = act - Hello + (() => Console.Write("there "));
        act();
        Console.WriteLine((act == null) + " " + (new Action(Hello) == Hello));
    }
}
