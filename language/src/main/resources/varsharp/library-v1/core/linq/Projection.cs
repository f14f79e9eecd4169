using System.Collections;
using System.Collections.Generic;

namespace System.Linq;

// Filtering and projection. Each public method checks its arguments at once, and its iterator waits to be enumerated.
public static partial class Enumerable
{
    public static IEnumerable<TSource> Where<TSource>(
        this IEnumerable<TSource> source, Func<TSource, bool> predicate) =>
        Filter(Source(source), Given(predicate, "predicate"));

    private static IEnumerable<T> Filter<T>(IEnumerable<T> source, Func<T, bool> predicate)
    {
        foreach (T item in source)
        {
            if (predicate(item)) yield return item;
        }
    }

    public static IEnumerable<TSource> Where<TSource>(
        this IEnumerable<TSource> source, Func<TSource, int, bool> predicate) =>
        Indexed(source, predicate, Filter);

    public static IEnumerable<TResult> Select<TSource, TResult>(
        this IEnumerable<TSource> source, Func<TSource, TResult> selector) =>
        Map(Source(source), Given(selector, "selector"));

    private static IEnumerable<TResult> Map<T, TResult>(IEnumerable<T> source, Func<T, TResult> selector)
    {
        foreach (T item in source) yield return selector(item);
    }

    public static IEnumerable<TResult> Select<TSource, TResult>(
        this IEnumerable<TSource> source, Func<TSource, int, TResult> selector) =>
        MapIndexed(Source(source), Given(selector, "selector"));

    private static IEnumerable<TResult> MapIndexed<T, TResult>(IEnumerable<T> source, Func<T, int, TResult> selector)
    {
        int index = 0;
        foreach (T item in source) yield return selector(item, index++);
    }

    public static IEnumerable<TResult> SelectMany<TSource, TResult>(
        this IEnumerable<TSource> source, Func<TSource, IEnumerable<TResult>> selector) =>
        Flatten(source.Select(selector));

    public static IEnumerable<TResult> SelectMany<TSource, TResult>(
        this IEnumerable<TSource> source, Func<TSource, int, IEnumerable<TResult>> selector) =>
        Flatten(source.Select(selector));

    public static IEnumerable<TResult> SelectMany<TSource, TCollection, TResult>(
        this IEnumerable<TSource> source, Func<TSource, IEnumerable<TCollection>> collectionSelector,
        Func<TSource, TCollection, TResult> resultSelector) =>
        source.SelectMany(outer => collectionSelector(outer).Select(inner => resultSelector(outer, inner)));

    public static IEnumerable<TResult> SelectMany<TSource, TCollection, TResult>(
        this IEnumerable<TSource> source, Func<TSource, int, IEnumerable<TCollection>> collectionSelector,
        Func<TSource, TCollection, TResult> resultSelector) =>
        source.SelectMany((outer, i) => collectionSelector(outer, i).Select(inner => resultSelector(outer, inner)));

    private static IEnumerable<T> Flatten<T>(IEnumerable<IEnumerable<T>> groups)
    {
        foreach (IEnumerable<T> group in groups)
        {
            foreach (T item in group) yield return item;
        }
    }

    public static IEnumerable<(int Index, TSource Item)> Index<TSource>(this IEnumerable<TSource> source) =>
        source.Select((item, index) => (index, item));

    public static IEnumerable<TResult> Cast<TResult>(this IEnumerable source) =>
        source as IEnumerable<TResult> ?? Map(Objects(Given(source, "source")), item => (TResult)item);

    public static IEnumerable<TResult> OfType<TResult>(this IEnumerable source) =>
        Map(Filter(Objects(Given(source, "source")), item => item is TResult), item => (TResult)item);

    private static IEnumerable<object> Objects(IEnumerable source)
    {
        foreach (object item in source) yield return item;
    }

    public static IEnumerable<(TFirst First, TSecond Second)> Zip<TFirst, TSecond>(
        this IEnumerable<TFirst> first, IEnumerable<TSecond> second) =>
        first.Zip(second, (a, b) => (a, b));

    public static IEnumerable<(TFirst First, TSecond Second, TThird Third)> Zip<TFirst, TSecond, TThird>(
        this IEnumerable<TFirst> first, IEnumerable<TSecond> second, IEnumerable<TThird> third) =>
        first.Zip(second).Zip(third, (pair, c) => (pair.First, pair.Second, c));

    public static IEnumerable<TResult> Zip<TFirst, TSecond, TResult>(
        this IEnumerable<TFirst> first, IEnumerable<TSecond> second, Func<TFirst, TSecond, TResult> resultSelector) =>
        InStep(Given(first, "first"), Given(second, "second"), resultSelector);

    private static IEnumerable<TResult> InStep<TFirst, TSecond, TResult>(
        IEnumerable<TFirst> first, IEnumerable<TSecond> second, Func<TFirst, TSecond, TResult> combine)
    {
        using (IEnumerator<TFirst> left = first.GetEnumerator())
        using (IEnumerator<TSecond> right = second.GetEnumerator())
        {
            while (left.MoveNext() && right.MoveNext()) yield return combine(left.Current, right.Current);
        }
    }

    // Runs an operator with a predicate that also takes the index, counted afresh for each enumeration.
    private static IEnumerable<T> Indexed<T>(
        IEnumerable<T> source, Func<T, int, bool> predicate, Func<IEnumerable<T>, Func<T, bool>, IEnumerable<T>> run)
    {
        Source(source);
        Given(predicate, "predicate");
        return Deferred(() =>
        {
            int index = 0;
            return run(source, item => predicate(item, index++));
        });
    }

    // Puts off making a sequence until each enumeration starts.
    private static IEnumerable<T> Deferred<T>(Func<IEnumerable<T>> make)
    {
        foreach (T item in make()) yield return item;
    }

    private static IEnumerable<T> Source<T>(IEnumerable<T> source) =>
        source ?? throw new ArgumentNullException("source");

    private static T Given<T>(T argument, string name) where T : class =>
        argument ?? throw new ArgumentNullException(name);
}
