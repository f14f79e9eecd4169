// Volatile reads and writes of a long are whole.
class Program
{
    static long value, seen;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { Volatile.Write(ref value, -1); }),
            new Thread(() => { seen = Volatile.Read(ref value); }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(seen);
    }
}
