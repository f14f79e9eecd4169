// A builder receives the elements as a span, and a list is made at just the size that it needs.
using System.Collections;
using System.Collections.Immutable;
using System.Runtime.CompilerServices;

int[] two = [1, 2];
Bag<int> bag = [0, .. two, 3];
Line line = ['a', 'b'];
IShelf<string> shelf = ["x"];
foreach (char c in line) Console.Write(c);
Console.WriteLine($" {string.Join(",", bag)} {shelf.Count()} {Count([1.5, 2])}");
List<int> five = [1, 2, 3, 4, 5], lazy = [.. two.Where(n => n > 0), 9], none = [];
Console.WriteLine($"{five.Capacity} {lazy.Capacity} {none.Capacity}");
IEnumerable<int> fixedItems = [1, 2], empty = [];
ImmutableArray<int> frozen = [.. two];
Dictionary<string, int> map = [];
Console.WriteLine($"{fixedItems is int[]} {empty is int[]} {fixedItems.GetType().Name} {frozen.Length} {map.Count}");

static int Count<T>(Bag<T> items) => items.Count();

[CollectionBuilder(typeof(Bag), nameof(Bag.Create))]
class Bag<T>(T[] items) : IShelf<T>
{
    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

[CollectionBuilder(typeof(Bag), "Create")]
interface IShelf<T> : IEnumerable<T>;

[CollectionBuilder(typeof(Bag), "Of")]
struct Line(string text) { public CharEnumerator GetEnumerator() => text.GetEnumerator(); }

static class Bag
{
    public static Bag<T> Create<T>(ReadOnlySpan<T> items) => new(items.ToArray());
    public static Line Of(ReadOnlySpan<char> items) => new(items.ToString());
}
