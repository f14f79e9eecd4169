// A failed CompareExchange and a winner.
class Program
{
    static int owner, wins;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { if (Interlocked.CompareExchange(ref owner, 1, 0) == 0) wins++; }),
            new Thread(() => { if (Interlocked.CompareExchange(ref owner, 2, 0) == 0) wins++; }),
            new Thread(() => { if (Interlocked.CompareExchange(ref owner, 3, 0) == 0) wins++; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(owner + " " + wins);
    }
}
