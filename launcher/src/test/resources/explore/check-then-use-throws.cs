// A reference cleared between the check and the use.
class Program
{
    static string text = "abc";
    static int length;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { text = null; }),
            new Thread(() => { if (text != null) length = text.Length; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(length);
    }
}
