// Each access is locked, the pair is not.
class Program
{
    static readonly object gate = new object();
    static int balance = 10;
    static int Get() { lock (gate) return balance; }
    static void Set(int v) { lock (gate) balance = v; }

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { Set(Get() + 1); }),
            new Thread(() => { Set(Get() + 2); }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(balance);
    }
}
