// Three threads take a lock in six orders.
class Program
{
    static readonly object gate = new object();
    static string log = "";

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { lock (gate) log += "a"; }),
            new Thread(() => { lock (gate) log += "b"; }),
            new Thread(() => { lock (gate) log += "c"; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(log);
    }
}
