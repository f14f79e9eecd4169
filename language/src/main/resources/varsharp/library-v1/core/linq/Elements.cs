using System.Collections.Generic;

namespace System.Linq;

// Finding single elements, and asking about them. A null predicate in a private method matches everything.
public static partial class Enumerable
{
    public static TSource First<TSource>(this IEnumerable<TSource> source) =>
        TryFirst(source, null, out TSource item) ? item : throw NoElements();

    public static TSource First<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate) =>
        TryFirst(source, Given(predicate, "predicate"), out TSource item) ? item : throw NoMatch();

    public static TSource FirstOrDefault<TSource>(this IEnumerable<TSource> source) =>
        source.FirstOrDefault(default(TSource));

    public static TSource FirstOrDefault<TSource>(this IEnumerable<TSource> source, TSource defaultValue) =>
        TryFirst(source, null, out TSource item) ? item : defaultValue;

    public static TSource FirstOrDefault<TSource>(
        this IEnumerable<TSource> source, Func<TSource, bool> predicate, TSource defaultValue = default(TSource)) =>
        TryFirst(source, Given(predicate, "predicate"), out TSource item) ? item : defaultValue;

    public static TSource Last<TSource>(this IEnumerable<TSource> source) =>
        TryLast(source, null, out TSource item) ? item : throw NoElements();

    public static TSource Last<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate) =>
        TryLast(source, Given(predicate, "predicate"), out TSource item) ? item : throw NoMatch();

    public static TSource LastOrDefault<TSource>(this IEnumerable<TSource> source) =>
        source.LastOrDefault(default(TSource));

    public static TSource LastOrDefault<TSource>(this IEnumerable<TSource> source, TSource defaultValue) =>
        TryLast(source, null, out TSource item) ? item : defaultValue;

    public static TSource LastOrDefault<TSource>(
        this IEnumerable<TSource> source, Func<TSource, bool> predicate, TSource defaultValue = default(TSource)) =>
        TryLast(source, Given(predicate, "predicate"), out TSource item) ? item : defaultValue;

    public static TSource Single<TSource>(this IEnumerable<TSource> source) =>
        TrySingle(source, null, out TSource item) ? item : throw NoElements();

    public static TSource Single<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate) =>
        TrySingle(source, Given(predicate, "predicate"), out TSource item) ? item : throw NoMatch();

    public static TSource SingleOrDefault<TSource>(this IEnumerable<TSource> source) =>
        source.SingleOrDefault(default(TSource));

    public static TSource SingleOrDefault<TSource>(this IEnumerable<TSource> source, TSource defaultValue) =>
        TrySingle(source, null, out TSource item) ? item : defaultValue;

    public static TSource SingleOrDefault<TSource>(
        this IEnumerable<TSource> source, Func<TSource, bool> predicate, TSource defaultValue = default(TSource)) =>
        TrySingle(source, Given(predicate, "predicate"), out TSource item) ? item : defaultValue;

    public static TSource ElementAt<TSource>(this IEnumerable<TSource> source, int index)
    {
        if (source is IList<TSource>) return ((IList<TSource>)source)[index];
        if (index >= 0 && TryFirst(source.Skip(index), null, out TSource item)) return item;
        throw new ArgumentOutOfRangeException("index");
    }

    public static TSource ElementAt<TSource>(this IEnumerable<TSource> source, Index index) =>
        index.IsFromEnd ? source.Reverse().ElementAt(index.Value - 1) : source.ElementAt(index.Value);

    public static TSource ElementAtOrDefault<TSource>(this IEnumerable<TSource> source, int index) =>
        index < 0 ? default(TSource) : source.Skip(index).FirstOrDefault();

    public static bool Any<TSource>(this IEnumerable<TSource> source)
    {
        using (IEnumerator<TSource> items = Source(source).GetEnumerator()) return items.MoveNext();
    }

    public static bool Any<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate) =>
        TryFirst(source, Given(predicate, "predicate"), out TSource item);

    public static bool All<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate)
    {
        Given(predicate, "predicate");
        foreach (TSource item in Source(source))
        {
            if (!predicate(item)) return false;
        }
        return true;
    }

    public static bool Contains<TSource>(this IEnumerable<TSource> source, TSource value) =>
        source is ICollection<TSource> ? ((ICollection<TSource>)source).Contains(value) : source.Contains(value, null);

    public static bool Contains<TSource>(
        this IEnumerable<TSource> source, TSource value, IEqualityComparer<TSource> comparer) =>
        source.Any(item => Comparing.Equal(comparer, item, value));

    public static bool SequenceEqual<TSource>(
        this IEnumerable<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer = null)
    {
        using (IEnumerator<TSource> left = Given(first, "first").GetEnumerator())
        using (IEnumerator<TSource> right = Given(second, "second").GetEnumerator())
        {
            while (left.MoveNext())
            {
                if (!right.MoveNext() || !Comparing.Equal(comparer, left.Current, right.Current))
                {
                    return false;
                }
            }
            return !right.MoveNext();
        }
    }

    private static bool TryFirst<T>(IEnumerable<T> source, Func<T, bool> predicate, out T found)
    {
        foreach (T item in Source(source))
        {
            if (predicate != null && !predicate(item)) continue;
            found = item;
            return true;
        }
        found = default(T);
        return false;
    }

    private static bool TryLast<T>(IEnumerable<T> source, Func<T, bool> predicate, out T found)
    {
        found = default(T);
        var list = source as IList<T>;
        if (list != null)
        {
            int index = list.Count - 1;
            while (index >= 0 && predicate != null && !predicate(list[index])) index--;
            if (index >= 0) found = list[index];
            return index >= 0;
        }
        bool any = false;
        foreach (T item in predicate == null ? Source(source) : source.Where(predicate))
        {
            found = item;
            any = true;
        }
        return any;
    }

    private static bool TrySingle<T>(IEnumerable<T> source, Func<T, bool> predicate, out T found)
    {
        using (IEnumerator<T> items = (predicate == null ? Source(source) : source.Where(predicate)).GetEnumerator())
        {
            bool any = items.MoveNext();
            found = any ? items.Current : default(T);
            if (!any || !items.MoveNext()) return any;
        }
        throw new InvalidOperationException(
            "Sequence contains more than one " + (predicate == null ? "element" : "matching element"));
    }

    private static Exception NoElements() => new InvalidOperationException("Sequence contains no elements");
    private static Exception NoMatch() => new InvalidOperationException("Sequence contains no matching element");
}
