namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<TSource> Reverse<TSource>(this IEnumerable<TSource> source) =>
        IsEmptyArray(Source(source)) ? Empty<TSource>() : new ReverseIterator<TSource>(source);

    // Keeps array.Reverse() from meaning the span's, which works in place.
    public static IEnumerable<TSource> Reverse<TSource>(this TSource[] source) => Reverse((IEnumerable<TSource>)source);

    [Called("Reverse")]
    internal sealed class ReverseIterator<T> : BufferedQuery<T>
    {
        public ReverseIterator(IEnumerable<T> source) : base(source) { }

        protected override Query<T> Copy() => new ReverseIterator<T>(source);

        protected override T[] Fill(out int start, out int end)
        {
            T[] all = source.ToArray();
            Array.Reverse(all);
            start = 0;
            end = all.Length;
            return all;
        }

        public override bool TryFirst(out T item) => Enumerable.TryLast(source, out item);
        public override bool TryLast(out T item) => Enumerable.TryFirst(source, out item);

        public override bool TryAt(int index, out T item)
        {
            if (index < 0) return Missing(out item);
            IList<T> list = source as IList<T> ?? source.ToArray();
            return index < list.Count ? Found(list[list.Count - 1 - index], out item) : Missing(out item);
        }
    }
}
