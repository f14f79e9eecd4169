// A returned reference or a span cannot be set aside while a later operand is awaited. An array's element can.
class Waiting
{
    ref int First(int[] cells) => ref cells[0];
    void Add(ref int cell, int amount) => cell += amount;
    int Sum(Span<int> cells, int start) => start;

    async Task<int> Spanned(int[] cells, Task<int> later) => Sum(cells.AsSpan(), await later);

    async Task Referred(int[] cells, Task<int> later)
    {
        First(cells) = await later;
        First(cells) += await later;
        Add(ref First(cells), await later);
        Add(ref cells[0], await later);
        cells[await later] = First(cells);
    }
}
