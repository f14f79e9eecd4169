// Overloads and type arguments that depend on what a lambda or method group returns.
static class LambdaOverloads
{
    static string A(Action f) => "Action";
    static string A(Func<int> f) => "Func<int>";
    static string A(Func<double> f) => "Func<double>";
    static string A(Func<Task> f) => "Func<Task>";
    static string A<T>(Func<Task<T>> f) => "Func<Task<" + typeof(T).Name + ">>";
    static string B(Func<int, int> f) => "int";
    static string B(Func<string, int> f) => "string";
    static string C<X, Y, Z>(X x, Func<X, Y> f, Func<Y, Z> g) => typeof(X).Name + typeof(Y).Name + typeof(Z).Name;
    static string D<T>(T a, T b) => typeof(T).Name;
    static string E<T>(Action<T> a, T b) => typeof(T).Name;
    static string F<T>(IEnumerable<T> a, IEnumerable<T> b) => typeof(T).Name;
    static string G<T>(T? a) where T : struct => typeof(T).Name;
    static string H<K, V>((K, V) pair, V other) => typeof(K).Name + typeof(V).Name;
    static string I<T>(Func<T, T> f, T seed) => typeof(T).Name;
    static int Number() => 1;
    static void Nothing() { }
    static string Show(int n) => "";
    static double Show(string s) => 0;

    static void Main()
    {
        Console.WriteLine(string.Join(", ", A(() => 1), A(() => 1.0), A(() => 1f), A(() => { }), A(() => Number()), A(Number), A(Nothing)));
        Console.WriteLine(string.Join(", ", A(async () => await Task.Yield()), A(async () => { await Task.Yield(); return "s"; }), A(() => (byte)1)));
        Console.WriteLine(string.Join(", ", B(x => x.Length), B(x => x * 2), B((string s) => 0), C(1, Show, Show), C("a", s => s[0], c => c + 1L)));
        Console.WriteLine(string.Join(", ", D(1, 2L), D("a", new object()), D("a", null), D(1, (int?)2), E((object o) => { }, "s"), E((Action<object>)null, "s")));
        Console.WriteLine(string.Join(", ", F(new string[0], new List<object>()), G((int?)1), H((1, 2), 3.0), H(("a", null), "b"), I(x => x + 1, 0L)));
        Console.WriteLine(new[] { 1, 2 }.Sum(x => x * 0.5) + " " + new[] { 1, 2 }.Aggregate("", (s, x) => s + x) + " " + new[] { "ab" }.Max(s => s.Length));
    }
}
