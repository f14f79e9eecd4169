namespace System;

public static partial class MemoryExtensions
{
    public static SpanSplitEnumerator<T> Split<T>(this ReadOnlySpan<T> source, T separator) where T : IEquatable<T> =>
        new(source, new[] { separator }, false);

    public static SpanSplitEnumerator<T> Split<T>(this ReadOnlySpan<T> source, ReadOnlySpan<T> separator)
        where T : IEquatable<T> => new(source, separator, false);

    public static SpanSplitEnumerator<T> SplitAny<T>(this ReadOnlySpan<T> source, ReadOnlySpan<T> separators)
        where T : IEquatable<T> => new(source, separators, true);

    public static int Split(
        this ReadOnlySpan<char> source, Span<Range> destination, char separator, StringSplitOptions options = 0) =>
        SpanSearch.Ranges(source.Split(separator), destination, options);

    public static int Split(
        this ReadOnlySpan<char> source, Span<Range> destination, ReadOnlySpan<char> separator, StringSplitOptions options = 0) =>
        SpanSearch.Ranges(source.Split(separator), destination, options);

    public static int SplitAny(
        this ReadOnlySpan<char> source, Span<Range> destination, ReadOnlySpan<char> separators, StringSplitOptions options = 0) =>
        SpanSearch.Ranges(source.SplitAny(separators), destination, options);

    public ref struct SpanSplitEnumerator<T> where T : IEquatable<T>
    {
        private readonly ReadOnlySpan<T> separator;
        private readonly bool anyOf;
        private int next;

        internal SpanSplitEnumerator(ReadOnlySpan<T> source, ReadOnlySpan<T> separator, bool anyOf) : this()
        {
            Source = source;
            this.separator = separator;
            this.anyOf = anyOf;
        }

        public ReadOnlySpan<T> Source { get; }
        public Range Current { get; private set; }
        public SpanSplitEnumerator<T> GetEnumerator() => this;

        public bool MoveNext()
        {
            if (next > Source.Length) return false;
            int found = Find(Source.Slice(next));
            int end = found < 0 ? Source.Length : next + found;
            Current = next..end;
            next = end + (found < 0 || anyOf ? 1 : separator.Length);
            return true;
        }

        // With no separators to choose from, text is split at white space.
        private int Find(ReadOnlySpan<T> rest)
        {
            if (!separator.IsEmpty) return anyOf ? rest.IndexOfAny(separator) : rest.IndexOf(separator);
            for (int i = 0; anyOf && i < rest.Length; i++)
            {
                if (rest[i] is char c && char.IsWhiteSpace(c)) return i;
            }
            return -1;
        }
    }
}
