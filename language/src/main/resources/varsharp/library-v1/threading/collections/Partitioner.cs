namespace System.Collections.Concurrent
{
    public static class Partitioner
    {
        // Fixed, so that a program has the same ranges on every machine.
        private const int DefaultRanges = 8;

        public static OrderablePartitioner<Tuple<int, int>> Create(int fromInclusive, int toExclusive) =>
            Create(fromInclusive, toExclusive, (int)DefaultSize(fromInclusive, toExclusive));

        public static OrderablePartitioner<Tuple<long, long>> Create(long fromInclusive, long toExclusive) =>
            Create(fromInclusive, toExclusive, DefaultSize(fromInclusive, toExclusive));

        public static OrderablePartitioner<Tuple<int, int>> Create(int fromInclusive, int toExclusive, int rangeSize) =>
            Split(fromInclusive, toExclusive, rangeSize, (from, to) => Tuple.Create((int)from, (int)to));

        public static OrderablePartitioner<Tuple<long, long>> Create(
            long fromInclusive, long toExclusive, long rangeSize) =>
            Split(fromInclusive, toExclusive, rangeSize, (from, to) => Tuple.Create(from, to));

        private static long DefaultSize(long from, long to) => Math.Max(1, (to - from) / DefaultRanges);

        private static OrderablePartitioner<T> Split<T>(long from, long to, long size, Func<long, long, T> range)
        {
            if (to <= from) throw new ArgumentOutOfRangeException("toExclusive");
            if (size <= 0) throw new ArgumentOutOfRangeException("rangeSize");
            var ranges = new List<T>();
            for (long start = from; start < to; start += size) ranges.Add(range(start, Math.Min(to, start + size)));
            return new OrderablePartitioner<T>(ranges);
        }
    }

    // It is a sequence here, unlike in .NET, so that every overload of Parallel.ForEach takes it.
    public sealed class OrderablePartitioner<TSource> : IEnumerable<TSource>
    {
        private readonly List<TSource> parts;

        internal OrderablePartitioner(List<TSource> parts) { this.parts = parts; }

        IEnumerator<TSource> IEnumerable<TSource>.GetEnumerator() => parts.GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => parts.GetEnumerator();
    }
}
