// Two semaphores taken in opposite orders.
class Program
{
    static readonly SemaphoreSlim a = new SemaphoreSlim(1), b = new SemaphoreSlim(1);

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { a.Wait(); b.Wait(); b.Release(); a.Release(); }),
            new Thread(() => { b.Wait(); a.Wait(); a.Release(); b.Release(); }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine("done");
    }
}
