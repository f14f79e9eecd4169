// Each order of the writes to the console is an outcome.
class Program
{
    static void Say(string text) { Console.Write(text); }

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { Say("a"); Say("b"); }),
            new Thread(() => { Say("c"); }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine();
    }
}
