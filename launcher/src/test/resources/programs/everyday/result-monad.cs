using System;
using System.Collections.Generic;
using System.Linq;

public readonly struct Maybe<T>
{
    readonly T value;
    public bool HasValue { get; }
    Maybe(T value) { this.value = value; HasValue = value is not null; }
    public static implicit operator Maybe<T>(T value) => new(value);
    public static bool operator true(Maybe<T> m) => m.HasValue;
    public static bool operator false(Maybe<T> m) => !m.HasValue;
    public static Maybe<T> operator |(Maybe<T> a, Maybe<T> b) => a.HasValue ? a : b;
    public R Match<R>(Func<T, R> some, Func<R> none) => HasValue ? some(value) : none();
    public override string ToString() => Match(v => $"Some({v})", () => "None");
}

public static class Maybe
{
    public static Maybe<R> Select<T, R>(this Maybe<T> m, Func<T, R> f) => m.Match<Maybe<R>>(v => f(v), () => default);
    public static Maybe<T> Where<T>(this Maybe<T> m, Func<T, bool> test) => m.Match(test, () => false) ? m : default;
    public static Maybe<R> SelectMany<T, U, R>(this Maybe<T> m, Func<T, Maybe<U>> f, Func<T, U, R> g) =>
        m.Match(t => f(t).Select(u => g(t, u)), () => default);
    public static Maybe<int> Parse(string s) => int.TryParse(s, out var n) ? n : default(Maybe<int>);
    public static Maybe<V> Find<K, V>(this IReadOnlyDictionary<K, V> map, K key) => map.ContainsKey(key) ? map[key] : new Maybe<V>();
}

class Program
{
    static void Main()
    {
        var prices = new Dictionary<string, decimal> { { "tea", 2.40m } };
        foreach (var (item, amount) in new[] { ("tea", "3"), ("tea", "-1"), ("jam", "1"), ("tea", "few") })
            Console.WriteLine(
                from price in prices.Find(item)
                from count in Maybe.Parse(amount)
                where count > 0
                let total = price * count
                select (item, total));
        Console.WriteLine(Maybe.Parse("x") || Maybe.Parse("5") || 6);
        System.Linq.Expressions.Expression<Func<int, bool>> even = n => n % 2 == 0;
        Console.WriteLine(Maybe.Parse("4").Where(even.Compile()));
    }
}
