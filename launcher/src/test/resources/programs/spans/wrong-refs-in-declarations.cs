interface ICell { ref int Value(); }
class Cell : ICell { public int Value() => 0; }
record Slice(Span<int> Items);

partial class Parts
{
    public partial Span<int> Keep(scoped Span<int> items);
    public partial Span<int> Keep(Span<int> items) => items;
    void Read(in int value) { }
    void Read(ref readonly int value) { }

    static void Clear(Span<int> items)
    {
        foreach (ref readonly int item in items) item = 0;
    }
}
