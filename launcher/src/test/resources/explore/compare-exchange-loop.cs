// A retry loop loses nothing.
class Program
{
    static int total;
    static void Add(int n) { int old; do old = Volatile.Read(ref total); while (Interlocked.CompareExchange(ref total, old + n, old) != old); }

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { Add(1); }),
            new Thread(() => { Add(2); }),
            new Thread(() => { Add(4); }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(total);
    }
}
