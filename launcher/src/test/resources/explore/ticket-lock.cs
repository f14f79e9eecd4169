// A ticket lock.
class Program
{
    static int next, count;
    static volatile int serving = 1;
    static void Add() { int ticket = Interlocked.Increment(ref next); while (serving != ticket) { } count++; serving = ticket + 1; }

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { Add(); }),
            new Thread(() => { Add(); }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(count);
    }
}
