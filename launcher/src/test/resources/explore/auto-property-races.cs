// An auto-property is its field; a thread-static is not shared.
class Program
{
    static int Count { get; set; }
    [ThreadStatic] static int mine;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { mine++; Count++; }),
            new Thread(() => { mine++; Count++; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(Count + " " + mine);
    }
}
