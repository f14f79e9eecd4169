// Two locks protect nothing from each other.
class Program
{
    static readonly object a = new object(), b = new object();
    static int count;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { lock (a) count++; }),
            new Thread(() => { lock (b) count++; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(count);
    }
}
