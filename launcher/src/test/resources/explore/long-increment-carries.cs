// An increment that carries writes both words.
class Program
{
    static long count = uint.MaxValue, seen;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { count++; }),
            new Thread(() => { seen = count; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(seen);
    }
}
