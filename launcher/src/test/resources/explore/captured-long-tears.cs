// A captured local tears like a field.
class Program
{
    static long seen;

    static void Main()
    {
        long wide = 0;
        Thread[] threads =
        {
            new Thread(() => { wide = -1; }),
            new Thread(() => { seen = wide; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(seen);
    }
}
