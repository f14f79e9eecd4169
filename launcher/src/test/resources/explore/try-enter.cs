// TryEnter fails only while the other holds the lock.
class Program
{
    static readonly object gate = new object();
    static bool got;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { lock (gate) { } }),
            new Thread(() => { if (Monitor.TryEnter(gate)) { got = true; Monitor.Exit(gate); } }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(got);
    }
}
