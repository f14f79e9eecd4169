// Subscribing to a field-like event loses nothing.
class Program
{
    static event Action Tick;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { Tick += () => { }; }),
            new Thread(() => { Tick += () => { }; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(Tick.GetInvocationList().Length);
    }
}
