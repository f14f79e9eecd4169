// A barrier orders the phases.
class Program
{
    static readonly Barrier barrier = new Barrier(2);
    static readonly CountdownEvent done = new CountdownEvent(2);
    static int x, y, a, b, sum;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { x = 1; barrier.SignalAndWait(); a = y; done.Signal(); }),
            new Thread(() => { y = 1; barrier.SignalAndWait(); b = x; done.Signal(); }),
            new Thread(() => { done.Wait(); sum = a + b; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(sum);
    }
}
