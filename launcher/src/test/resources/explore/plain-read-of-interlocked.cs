// A plain read races with an Interlocked write, and can straddle it.
class Program
{
    static long value, seen;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { Interlocked.Exchange(ref value, -1); }),
            new Thread(() => { seen = value; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(seen);
    }
}
