// Nothing that refers to a local or to stack memory may be returned.
class A
{
    static ref int Same(ref int x) => ref x;

    ref int ThroughRefLocal()
    {
        int x = 0;
        ref int alias = ref x;
        return ref alias;
    }

    ref int ThroughCall()
    {
        int x = 0;
        return ref Same(ref x);
    }

    Span<int> Slice()
    {
        Span<int> scratch = stackalloc int[2];
        return scratch.Slice(1);
    }

    void Store(ref Span<int> result)
    {
        Span<int> scratch = stackalloc int[2];
        result = scratch;
    }

    Span<int> FromTheHeap()
    {
        Span<int> cells = new int[2];
        return cells.Slice(1);
    }
}
