// A semaphore that lets two in protects nothing.
class Program
{
    static readonly SemaphoreSlim one = new SemaphoreSlim(1), two = new SemaphoreSlim(2);
    static int safe, exposed;
    static void Work() { one.Wait(); safe++; one.Release(); two.Wait(); exposed++; two.Release(); }

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { Work(); }),
            new Thread(() => { Work(); }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(safe + " " + exposed);
    }
}
