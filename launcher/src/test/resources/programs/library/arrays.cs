// The methods of Array, arrays as collections, and spans.
using System.Collections;

void Show(IEnumerable items) => Console.WriteLine(string.Join(" ", items.Cast<object>()));

int[] numbers = { 5, 3, 9, 1, 7 };
string[] names = { "five", "three", "nine", "one", "seven" };
Array.Sort(numbers, names);
Show(names);
Show(new[] { Array.BinarySearch(numbers, 7), Array.BinarySearch(numbers, 4), Array.IndexOf(names, "nine"), Array.FindLastIndex(numbers, n => n < 6), Array.Find(numbers, n => n > 99) });
Array.Copy(numbers, 0, numbers, 1, 3);
Array.Reverse(numbers, 1, 4);
Array.Resize(ref numbers, 7);
Array.Clear(numbers, 0, 1);
Show(numbers);

var wide = new double[8];
numbers.CopyTo(wide, 1);
Show(wide);

int[,] grid = { { 1, 2, 3 }, { 4, 5, 6 } };
var twin = (int[,])grid.Clone();
twin.SetValue((byte)9, 1, 0);
Array.Clear(grid, 0, 2);
Show(grid);
Show(twin);
Show(new[] { grid.Rank, grid.Length, grid.GetLength(1), grid.GetUpperBound(0), twin.GetValue(0, 2), Array.CreateInstance(typeof(string), 2, 2) });

(int X, int Y)[] pairs = { (1, 2), (3, 4) };
var copies = ((int X, int Y)[])pairs.Clone();
copies[0].X = 7;
Show(pairs.Concat(copies));

// Equal keys end up in .NET's order, although the sort is not stable.
int[] shuffled = Enumerable.Range(0, 60).Select(i => i * 37 % 60).ToArray();
Array.Sort(shuffled, (a, b) => a % 4 - b % 4);
Show(shuffled);

IList<int> list = numbers;
list[0] = 4;
Show(new object[] { list.Count, list.Contains(4), list.IsReadOnly, ((IList)names).IndexOf("one"), ((IReadOnlyList<object>)names)[1] });

Span<int> middle = numbers.AsSpan(1, 3);
middle.Fill(2);
middle[^1]++;
foreach (ref int item in middle[1..]) item *= 10;
middle.Reverse();
Show(numbers);
ReadOnlySpan<char> word = "  key=12 ".AsSpan().Trim();
Show(new object[] { word.ToString(), int.Parse(word.Slice(word.IndexOf('=') + 1)), word.StartsWith("key"), middle.ToString(), 1..^2 });
Show(new ArraySegment<int>(numbers, 2, 2));

var raw = new byte[10];
Buffer.BlockCopy(new[] { 1.5f, -2f }, 0, raw, 1, 8);
Buffer.BlockCopy(raw, 2, numbers, 1, 6);
Show(raw.Select(b => (int)b).Concat(numbers));
