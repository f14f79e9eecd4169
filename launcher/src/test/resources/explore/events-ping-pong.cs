// Reset events order what comes before Set and after the wait.
class Program
{
    static readonly AutoResetEvent ping = new AutoResetEvent(false);
    static readonly ManualResetEventSlim pong = new ManualResetEventSlim();
    static long ball;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { ball = 1; ping.Set(); pong.Wait(); ball *= 10; }),
            new Thread(() => { ping.WaitOne(); ball += 2; pong.Set(); }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(ball);
    }
}
