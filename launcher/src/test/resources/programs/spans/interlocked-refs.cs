int[] cells = new int[2];
ref int Pick(bool first) => ref first ? ref cells[0] : ref cells[1];
Parallel.For(0, 100, i => Interlocked.Increment(ref Pick(i % 4 == 0)));
Console.WriteLine(Volatile.Read(ref cells[0]) + " " + Interlocked.Read(in Totals.Big) + " " + cells[1]);
static class Totals { public static readonly long Big = 5; }
