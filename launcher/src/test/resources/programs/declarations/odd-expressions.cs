// Valid expressions whose binding is easy to get wrong.
using System.Collections;
using static System.Console;

byte small = 200; small += 100; small >>= 1; char letter = 'a'; letter++; letter += (char)1;
WriteLine($"{small} {letter} {letter + 1} {(char)(letter + 1)} {'a' + "b" + 1 + 2} {1 + 2 + "c"} {-small} {~small}");
int? none = null; long? some = 3;
WriteLine($"{none + some ?? -1} {none < some} {none == null} {(none ?? some ?? 0).GetType().Name} {!(bool?)null is null} {(true | (bool?)null)}");
WriteLine($"{(none is > 1 or null ? 1 : 2.5)} {(some > 0 ? null : (int?)1) is not { }} {DayOfWeek.Friday - DayOfWeek.Monday} {DayOfWeek.Friday - 1} {1 + DayOfWeek.Monday}");
(long a, (string b, double c)) = (1, (null, 2));
(int x, int y) point = default; (point.y, point.x) = (1, 2); (a, _) = point;
WriteLine($"{a} {b is null} {c} {point == (2L, 1.0)} {(x: 1, a).a}");
var grid = new Grid { [0, 1] = 5, Inner = { Items = { 1, { 2, 3 } } } };
grid[0, 1] *= 2; grid[y: 1, x: 0]++;
WriteLine(grid[0, 1] + " " + grid.Inner.Items.Total + " " + grid?.Inner?.Items?.Total.ToString().Length);
Meters m = 5; Meters? maybe = null; double d = m + 2; m += 1; m++;
WriteLine($"{d} {(int)m} {(maybe + m).HasValue} {(Meters)2.5f} {(m > 3 ? m : default)} {(double?)maybe is null}");
WriteLine(Pick(1) + Pick(1L) + Pick('c') + Pick("s") + Pick((short)1) + Pick(1, 2) + Pick(new[] { 1 }) + Pick(() => 1) + Pick(1.5f));
Func<int, Func<int, int>> add = p => q => p + q;
Func<string, int> parse = int.Parse; Func<string> upper = "s".ToUpper; Func<int> count = new[] { 1 }.Count;
WriteLine(add(1)(2) + parse("3") + upper() + count() + new Func<int>(delegate { return 4; })());
object boxed = (1, "a");
WriteLine(boxed switch { (int n, string { Length: 1 } s) when n > 0 => s + n, _ => "" });
foreach (var (key, (left, _)) in new Dictionary<int, (int, int)> { [1] = (2, 3) }) Write(key + left);
foreach (int item in new ArrayList { 1, 2 }) Write(item);
foreach (var i in 1..3) Write(i);
foreach (byte narrowed in new[] { 257 }) WriteLine(narrowed);
int[] cells = { 1, 2, 3 }; int k = 0; cells[k++] = cells[k++] + k; cells[^1] += k > 1 ? k-- : throw new Exception();
(k > 0 ? ref cells[0] : ref cells[1]) *= 3;
WriteLine(string.Join(",", cells[..^0]) + " " + "hello"[1..^1] + " " + unchecked((int)0xFFFFFFFF) + " " + (1 << 33) + " " + (uint.MaxValue + 1L) + " " + -2147483648);
WriteLine(string.Join(";", from s in new[] { "ab", "c" } from ch in s let up = char.ToUpper(ch) orderby up descending group up by s.Length into g select $"{g.Key}:{string.Concat(g)}"));
List<int> lazy = null; (lazy ??= new()).Add(1); lazy?.ForEach(Write);
WriteLine(Sum(second: Log(1), first: Log(2)) + " " + Largest(1, 2.5) + " " + Largest<long>(1, 'a') + " " + nameof(grid.Inner.Items) + nameof(List<int>));

static int Log(int n) { Write("<" + n + ">"); return n; }
static int Sum(int first, int second, int third = 10) => first * 100 + second + third;
static T Largest<T>(T a, T b) where T : IComparable<T> => a.CompareTo(b) > 0 ? a : b;

partial class Program
{
    static string Pick(int n) => "int ";
    static string Pick(double n) => "double ";
    static string Pick(string s) => "string ";
    static string Pick(object o) => "object ";
    static string Pick(params long[] all) => "params ";
    static string Pick<T>(IEnumerable<T> all) => "sequence ";
    static string Pick<T>(Func<T> make) => "func ";
}
class Bag : IEnumerable
{
    public int Total;
    public void Add(int a, int b = 1) => Total += a * b;
    public IEnumerator GetEnumerator() => null;
}
class Holder { public Bag Items { get; } = new(); }
class Grid
{
    readonly int[,] cells = new int[2, 2];
    public readonly Holder Inner = new();
    public int this[int x, int y] { get => cells[x, y]; set => cells[x, y] = value; }
}
readonly record struct Meters(double Value)
{
    public static implicit operator Meters(double value) => new(value);
    public static implicit operator double(Meters m) => m.Value;
    public static Meters operator +(Meters a, Meters b) => a.Value + b.Value + 100;
    public static Meters operator ++(Meters a) => a.Value + 1;
}
static class Ranges
{
    public static IEnumerator<int> GetEnumerator(this Range range) => Enumerable.Range(range.Start.Value, range.End.Value - range.Start.Value).GetEnumerator();
}
