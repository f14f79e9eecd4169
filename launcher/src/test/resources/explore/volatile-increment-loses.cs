// Volatile removes the race, not the lost update.
class Program
{
    static volatile int count;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { count++; }),
            new Thread(() => { count++; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(count);
    }
}
