// Lazy runs its factory once.
class Program
{
    static int made, a, b;
    static readonly Lazy<int> lazy = new Lazy<int>(() => ++made);

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { a = lazy.Value; }),
            new Thread(() => { b = lazy.Value; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(made + a + b);
    }
}
