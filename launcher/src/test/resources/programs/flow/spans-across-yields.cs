// An iterator cannot keep a ref struct while it is suspended.
class Spans
{
    IEnumerable<int> Kept(int[] cells)
    {
        Span<int> view = cells;
        yield return view[0];
        yield return view[1];
    }
    IEnumerable<int> Unkept(int[] cells)
    {
        Span<int> view = cells;
        int first = view[0];
        yield return first;
        view = cells;
        yield return view[1];
    }
    IEnumerable<int> Looped(int[] cells)
    {
        Span<int> view = cells;
        for (int i = 0; i < view.Length; i++) yield return i;
    }
    IEnumerable<char> Parameter(ReadOnlySpan<char> text) { yield return text[0]; }
}
