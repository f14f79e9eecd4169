// Library structs tear like any other.
class Program
{
    static (int, int) pair, seen;
    static TimeSpan span, seenSpan;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { pair = (1, 2); span = new TimeSpan(-1); }),
            new Thread(() => { seen = pair; seenSpan = span; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(seen);
    }
}
