namespace System.Linq;

public static partial class AsyncEnumerable
{
    public static IAsyncEnumerable<T> Empty<T>() => Array.Empty<T>().ToAsyncEnumerable();
    public static IAsyncEnumerable<int> Range(int start, int count) =>
        Enumerable.Range(start, count).ToAsyncEnumerable();
    public static IAsyncEnumerable<T> Repeat<T>(T element, int count) =>
        Enumerable.Repeat(element, count).ToAsyncEnumerable();

    public static IAsyncEnumerable<T> ToAsyncEnumerable<T>(this IEnumerable<T> source) =>
        ToAsyncEnumerableIterator(source ?? throw new ArgumentNullException("source"));

    private static async IAsyncEnumerable<T> ToAsyncEnumerableIterator<T>(IEnumerable<T> source)
    {
        foreach (T item in source) yield return item;
    }
}
