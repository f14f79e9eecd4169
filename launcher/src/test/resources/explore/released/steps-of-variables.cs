// The other thread's "T" lands among the dots by the number of steps that each line takes.
int n = 0;
var other = new Thread(() => Console.Write("T"));
other.Start();
int[] cells = { 1, 2 };
Rebind(cells);
Console.Write(".");
for (int i = 0; i < 2; i++) n += Table()[1] + Bytes()[0] + Made()[0];
Console.Write(".");
if (ReferenceEquals(Constant(), Constant())) cells[0]++;
Console.Write(".");
IEnumerable<int> unused = Scaled(2), used = Scaled(3);
Console.Write(".");
n += used.Sum() + used.Sum() + Counter.Twice(1) + Counter.Next();
Console.Write(".");
other.Join();
Console.WriteLine(n);

static void Rebind(int[] cells)
{
    ref int alias = ref cells[0];
    alias = ref cells[1];
}

static ReadOnlySpan<int> Table() => new[] { 1, 2, 3 };
static ReadOnlySpan<byte> Bytes() => new byte[] { 1, 2, 3 };
static int[] Made() { ReadOnlySpan<int> items = [4, 5]; return items.ToArray(); }
static Func<int> Constant() => () => 1;

static IEnumerable<int> Scaled(int factor)
{
    Func<int, int> scale = x => x * factor;
    yield return scale(1);
}

static class Counter
{
    private static int count = 5;
    public static int Twice(int x) => x * 2;
    public static int Next() => count++;
}
