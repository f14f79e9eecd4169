// An Interlocked read can catch a plain write half done.
class Program
{
    static long value, seen;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { value = -1; }),
            new Thread(() => { seen = Interlocked.Read(ref value); }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(seen);
    }
}
