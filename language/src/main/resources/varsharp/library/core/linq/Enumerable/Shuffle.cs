namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<TSource> Shuffle<TSource>(this IEnumerable<TSource> source) =>
        IsEmptyArray(Source(source)) ? Empty<TSource>() : new ShuffleIterator<TSource>(source);

    [Called("Shuffle")]
    internal sealed class ShuffleIterator<T> : BufferedQuery<T>
    {
        public ShuffleIterator(IEnumerable<T> source) : base(source) { }

        protected override Query<T> Copy() => new ShuffleIterator<T>(source);

        protected override T[] Fill(out int start, out int end)
        {
            T[] all = source.ToArray();
            Random.Shared.Shuffle(all);
            start = 0;
            end = all.Length;
            return all;
        }
    }
}
