// Sequential consistency never lets both read zero.
class Program
{
    static int x, y, a, b;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { x = 1; a = y; }),
            new Thread(() => { y = 1; b = x; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(a + " " + b);
    }
}
