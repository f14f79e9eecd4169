// A CompareExchange that fails leaves no half to be read, though it counts as a write for races.
class Program
{
    static long value, seen;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { Interlocked.CompareExchange(ref value, -1, 5); }),
            new Thread(() => { seen = value; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(seen);
    }
}
