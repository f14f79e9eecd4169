// Newer than the reference compiler: the expected output is model-labelled from the language's documentation.
using System.Collections;

Func<ReadOnlySpan<char>, int> length = text => text.Length;
Action<Span<int>> fill = items => items.Fill(2);
int[] data = new int[3];
fill(data);
Console.WriteLine(length("abc") + " " + string.Join(",", data));
Console.WriteLine(Sum(new Counter(3)));

static int Sum<T>(T items) where T : IEnumerator<int>, allows ref struct
{
    int total = 0;
    while (items.MoveNext()) total += items.Current;
    return total;
}

ref struct Counter(int last) : IEnumerator<int>
{
    public int Current { get; private set; }
    object IEnumerator.Current => Current;
    public bool MoveNext() => ++Current <= last;
    public void Reset() => Current = 0;
    public void Dispose() { }
}
