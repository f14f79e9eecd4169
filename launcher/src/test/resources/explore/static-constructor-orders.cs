// A static constructor runs once, before every use on any thread.
static class Config { public static long Value; public static int Runs; static Config() { Runs++; Value = -1; } }

class Program
{
    static long a, b;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { a = Config.Value; }),
            new Thread(() => { b = Config.Value; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(a + b + " " + Config.Runs);
    }
}
