namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<TSource[]> Chunk<TSource>(this IEnumerable<TSource> source, int size)
    {
        Source(source);
        if (size < 1) throw Require.OutOfRange("size");
        return IsEmptyArray(source) ? Empty<TSource[]>() : ChunkIterator(source, size);
    }

    private static IEnumerable<T[]> ChunkIterator<T>(IEnumerable<T> source, int size)
    {
        using IEnumerator<T> items = source.GetEnumerator();
        for (bool more = true; more && items.MoveNext();)
        {
            var chunk = new List<T> { items.Current };
            while (chunk.Count < size && (more = items.MoveNext())) chunk.Add(items.Current);
            yield return chunk.ToArray();
        }
    }
}
