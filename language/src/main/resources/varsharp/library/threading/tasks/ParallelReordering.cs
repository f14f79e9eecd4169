namespace System.Linq
{
    // The operators that need every result so far. What follows them is parallel again.
    public static partial class ParallelEnumerable
    {
        public static ParallelQuery<TSource> Distinct<TSource>(this ParallelQuery<TSource> source) =>
            Resume(source, Enumerable.Distinct(source));

        public static ParallelQuery<TSource> Reverse<TSource>(this ParallelQuery<TSource> source) =>
            Resume(source, Enumerable.Reverse(source));

        public static ParallelQuery<TSource> Take<TSource>(this ParallelQuery<TSource> source, int count) =>
            Resume(source, Enumerable.Take(source, count));

        public static ParallelQuery<TSource> Skip<TSource>(this ParallelQuery<TSource> source, int count) =>
            Resume(source, Enumerable.Skip(source, count));

        public static ParallelQuery<TResult> Select<TSource, TResult>(
            this ParallelQuery<TSource> source, Func<TSource, int, TResult> selector) =>
            Select(Numbered(source), row => selector(row.Item1, row.Item2));

        public static ParallelQuery<TSource> Where<TSource>(
            this ParallelQuery<TSource> source, Func<TSource, int, bool> predicate) =>
            Then(Numbered(source), row => predicate(row.Item1, row.Item2), row => row.Item1);

        public static ParallelQuery<IGrouping<TKey, TSource>> GroupBy<TSource, TKey>(
            this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector) =>
            Resume(source, Enumerable.GroupBy(Keyed(source, keySelector), row => (TKey)row.Key, row => row.Item));

        public static OrderedParallelQuery<TSource> OrderBy<TSource, TKey>(
            this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector) =>
            new OrderedParallelQuery<TSource>(
                source.Options, Enumerable.OrderBy(Keyed(source, keySelector), row => (TKey)row.Key));

        public static OrderedParallelQuery<TSource> OrderByDescending<TSource, TKey>(
            this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector) =>
            new OrderedParallelQuery<TSource>(
                source.Options, Enumerable.OrderByDescending(Keyed(source, keySelector), row => (TKey)row.Key));

        public static OrderedParallelQuery<TSource> ThenBy<TSource, TKey>(
            this OrderedParallelQuery<TSource> source, Func<TSource, TKey> keySelector) =>
            new OrderedParallelQuery<TSource>(
                source.Options, source.Rows.ThenBy(row => keySelector(row.Item)));

        public static OrderedParallelQuery<TSource> ThenByDescending<TSource, TKey>(
            this OrderedParallelQuery<TSource> source, Func<TSource, TKey> keySelector) =>
            new OrderedParallelQuery<TSource>(
                source.Options, source.Rows.ThenByDescending(row => keySelector(row.Item)));

        private static ParallelQuery<(TSource, int)> Numbered<TSource>(ParallelQuery<TSource> source) =>
            Resume(source, Enumerable.Select(source, (item, index) => (item, index)));

        private static ParallelQuery<(TSource Item, object Key)> Keyed<TSource, TKey>(
            ParallelQuery<TSource> source, Func<TSource, TKey> keySelector) =>
            Select(source, item => (item, (object)keySelector(item)));
    }
}
