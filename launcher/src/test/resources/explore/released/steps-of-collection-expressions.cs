// The other thread's "T" lands among the dots by the number of steps that each line takes.
using System.Collections.Immutable;

int n = 0;
var other = new Thread(() => Console.Write("T"));
other.Start();
int[] array = [1, 2, 3], joined = [0, .. array, 4], none = [];
Console.Write(".");
List<int> list = [1, 2], longer = [.. list, .. array], empty = [];
Console.Write(".");
IEnumerable<int> sequence = [1, .. list], nothing = [];
IReadOnlyList<int> readOnly = [1, 2];
IList<int> writable = [3];
n += sequence.Sum() + nothing.Count() + readOnly[1] + writable[0];
Console.Write(".");
HashSet<int> set = [1, .. array];
ImmutableArray<int> fixedArray = [1, 2];
ImmutableList<int> fixedList = [.. list];
Console.Write(".");
Span<int> span = [1, 2];
ReadOnlySpan<int> view = [3, .. span];
n += view[1];
Console.Write(".");
n += array switch { [] => 0, [1] => 1, [1, .., 2] => 2, [1, .. var rest] => rest.Length, _ => 4 };
if (list is [_, 2] && new Counter(n) { Name = """x""" }.Next() > 0) n++;
Console.Write(".");
other.Join();
Console.WriteLine(n);

class Counter(int count)
{
    public required string Name { get; init; }
    public int Next() => ++count;
}
