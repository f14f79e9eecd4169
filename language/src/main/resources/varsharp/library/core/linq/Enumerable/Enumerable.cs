namespace System.Linq;

// What the operators share. Each of the other files in this folder is read only when a name in it is used.
public static partial class Enumerable
{
    public static IEnumerable<TResult> Empty<TResult>() => EmptyArray<TResult>.Value;
    public static IEnumerable<TSource> AsEnumerable<TSource>(this IEnumerable<TSource> source) => source;

    private static void Given(object source, object argument, string name)
    {
        if (source == null) throw Require.Null("source");
        if (argument == null) throw Require.Null(name);
    }

    private static IEnumerable<T> Source<T>(IEnumerable<T> source) =>
        source ?? throw Require.Null("source");

    // Most operators answer an empty array with the shared one, and so do not keep their lambdas.
    private static bool IsEmptyArray<T>(IEnumerable<T> source) => source is T[] array && array.Length == 0;

    // The array behind an array or a list, or null. Walking it is quick, and blind to items that are added meanwhile.
    private static T[] Stored<T>(IEnumerable<T> source, out int count)
    {
        if (source is List<T> list)
        {
            count = list.Count;
            return list.Store;
        }
        var array = source as T[];
        count = array == null ? 0 : array.Length;
        return array;
    }

    private static bool Found<T>(T value, out T item)
    {
        item = value;
        return true;
    }

    private static bool Missing<T>(out T item)
    {
        item = default;
        return false;
    }

    private static Exception NoElements() => new InvalidOperationException("Sequence contains no elements");
    private static Exception NoMatch() => new InvalidOperationException("Sequence contains no matching element");
}
