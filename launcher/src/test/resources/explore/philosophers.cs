// Three who each take the left fork first.
class Program
{
    static readonly object[] forks = { new object(), new object(), new object() };
    static void Eat(int seat) { lock (forks[seat]) lock (forks[(seat + 1) % 3]) { } }

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { Eat(0); }),
            new Thread(() => { Eat(1); }),
            new Thread(() => { Eat(2); }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine("fed");
    }
}
