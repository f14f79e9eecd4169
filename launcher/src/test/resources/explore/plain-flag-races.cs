// A plain flag orders nothing.
class Program
{
    static bool ready;
    static int data, seen;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { data = 1; ready = true; }),
            new Thread(() => { while (!ready) Thread.Sleep(1); seen = data; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(seen);
    }
}
