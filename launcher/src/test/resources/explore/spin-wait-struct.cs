// SpinWait counts its passes, yet the loop has few executions.
class Program
{
    static volatile bool ready;
    static int data, seen;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { data = 1; ready = true; }),
            new Thread(() => { var spin = new SpinWait(); while (!ready) spin.SpinOnce(); seen = data; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(seen);
    }
}
