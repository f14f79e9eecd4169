using System;
using System.Collections.Generic;
using System.Linq;

struct Counter
{
    public int Value;
    public int Next() => ++Value;
}

class Quiz
{
    static readonly Counter frozen = new Counter();
    static Counter Property { get; set; }
    static int Trace(string label, int value) { Console.Write(label); return value; }

    static int Finally()
    {
        int x = 1;
        try { return x; } finally { x = 2; Console.Write("finally "); }
    }

    static Func<T, R> Memoize<T, R>(Func<Func<T, R>, T, R> f)
    {
        var cache = new Dictionary<T, R>();
        R Self(T x) => cache.TryGetValue(x, out var r) ? r : cache[x] = f(Self, x);
        return Self;
    }

    static void Main()
    {
        var actions = new List<Action>();
        for (int i = 0; i < 3; i++) actions.Add(() => Console.Write(i));
        foreach (int i in new[] { 0, 1, 2 }) actions.Add(() => Console.Write(i));
        actions.Aggregate((a, b) => a + b)();
        Console.WriteLine();
        frozen.Next();
        Property.Next();
        var array = new Counter[1];
        var list = new List<Counter> { default };
        array[0].Next();
        list[0].Next();
        Console.WriteLine($"{frozen.Value} {Property.Value} {array[0].Value} {list[0].Value}");
        int n = 5;
        n += n++ + ++n;
        Console.WriteLine(n + " " + (Trace("a", 1) + Trace("b", 2) * Trace("c", 3)) + " " + Finally());
        int limit = 1;
        var query = new[] { 1, 2, 3 }.Where(x => x > limit);
        limit = 2;
        Console.WriteLine(query.Count());
        Func<int> chain = () => 1;
        chain += () => 2;
        Console.WriteLine(chain() + " " + chain.GetInvocationList().Length);
        Console.WriteLine(Memoize<int, long>((fib, k) => k < 2 ? k : fib(k - 1) + fib(k - 2))(80));
        object[] strings = new string[1];
        try { strings[0] = 1; } catch (ArrayTypeMismatchException) { Console.WriteLine("mismatch"); }
        var curry = (int a) => (int b) => a * b;
        Console.WriteLine(curry(6)(7));
    }
}
