// A decimal is several words on any machine.
class Program
{
    static decimal money, seen;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { money = 1.5m; }),
            new Thread(() => { seen = money; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(seen);
    }
}
