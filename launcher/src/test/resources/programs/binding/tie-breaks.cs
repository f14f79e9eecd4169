// Generic, params, optional and inherited overloads that take the same arguments.
class Base
{
    public virtual string V(int x) => "Base.V(int)";
    public string N(int x) => "Base.N(int)";
    public virtual string Named(int a = 1) => "Base " + a;
}
class Derived : Base
{
    public override string V(int x) => "Derived.V(int)";
    public string V(double x) => "Derived.V(double)";
    public string N(object x) => "Derived.N(object)";
    public override string Named(int b = 2) => "Derived " + b;
}
class Box<T>
{
    public string M(T x) => "T";
    public string M(int x) => "int";
}
static class TieBreaks
{
    static string A<T>(T x) => "generic";
    static string A(long x) => "long";
    static string A(string x) => "string";
    static string B(params int[] x) => "params " + x?.Length;
    static string B(int x, params int[] y) => "one and params";
    static string B(int x, int y) => "two";
    static string C(int x) => "exact";
    static string C(int x, int y = 0) => "optional";
    static string D(int x, int y = 0) => "optional";
    static string D(params int[] x) => "params";
    static string E<T>(T x) => "T";
    static string E<T>(List<T> x) => "List<T>";
    static string E<T>(IEnumerable<T> x) => "IEnumerable<T>";
    static string F(int x) => "value";
    static string F(in int x) => "in";
    static string G<T>(T x) where T : struct => "struct";
    static string G(object x) => "object";
    static string H(params object[] x) => x == null ? "null" : x.Length.ToString();
    static string I(int x, string y = "y", bool z = false) => x + y + z;

    static void Main()
    {
        var d = new Derived();
        int n = 1;
        Console.WriteLine(string.Join(", ", d.V(1), ((Base)d).V(1), d.N(1), d.Named(), ((Base)d).Named(), d.Named(b: 5), new Box<int>().M(1)));
        Console.WriteLine(string.Join(", ", A(1), A(1L), A("s"), A(null), B(), B(1), B(1, 2), B(1, 2, 3), B(null), B(x: new int[2])));
        Console.WriteLine(string.Join(", ", C(1), D(1), E(new List<int>()), E(new int[0]), E((IEnumerable<int>)null), F(n), F(in n), G(1), G("s")));
        Console.WriteLine(string.Join(", ", H(), H(null), H((object)null), H(new string[3]), H(new int[3]), I(z: true, x: 1), I(x: 1, "w")));
    }
}
