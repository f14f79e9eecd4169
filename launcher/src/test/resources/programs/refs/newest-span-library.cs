// Newer than the reference runtime: the expected output is model-labelled from the library's documentation.
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

var counts = new Dictionary<string, int>();
var lookup = counts.GetAlternateLookup<ReadOnlySpan<char>>();
ReadOnlySpan<char> text = "a b a";
foreach (Range word in text.Split(' ')) CollectionsMarshal.GetValueRefOrAddDefault(lookup, text[word], out _)++;
Console.WriteLine(counts["a"] + " " + counts["b"]);

Console.WriteLine(string.Create(3, text[2..], static (chars, source) => source.CopyTo(chars)));

InlineArray3<int> three = default;
three[1] = 4;
Span<int> items = three;
Console.WriteLine(Sum(items.GetEnumerator()));
Console.WriteLine(Unsafe.ByteOffset(ref items[0], ref items[2]));

static int Sum<T>(T items) where T : IEnumerator<int>, allows ref struct
{
    int total = 0;
    while (items.MoveNext()) total += items.Current;
    return total;
}
