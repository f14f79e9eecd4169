// Volatile reads do not conflict with each other.
class Program
{
    static volatile int flag;
    static long wide;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { int a = flag; Interlocked.Read(ref wide); }),
            new Thread(() => { int a = flag; Interlocked.Read(ref wide); }),
            new Thread(() => { int a = flag; Interlocked.Read(ref wide); }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine("done");
    }
}
