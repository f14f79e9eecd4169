namespace System.Text;

public ref struct SpanLineEnumerator
{
    private ReadOnlySpan<char> rest;
    private bool hasMore;

    internal SpanLineEnumerator(ReadOnlySpan<char> text) : this()
    {
        rest = text;
        hasMore = true;
    }

    public ReadOnlySpan<char> Current { get; private set; }
    public SpanLineEnumerator GetEnumerator() => this;

    public bool MoveNext()
    {
        if (!hasMore) return false;
        int end = rest.IndexOfAny("\r\n\f\u0085\u2028\u2029".AsSpan());
        hasMore = end >= 0;
        Current = hasMore ? rest.Slice(0, end) : rest;
        if (hasMore) rest = rest.Slice(end + (rest.Slice(end).StartsWith("\r\n".AsSpan()) ? 2 : 1));
        return true;
    }
}
