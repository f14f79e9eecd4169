// A field initializer happens before every use.
class Box { public long Wide; }

class Program
{
    static readonly Box box = new Box { Wide = 5 };
    static long start = 7, a, b;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { a = box.Wide + start; }),
            new Thread(() => { b = box.Wide + start; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(a + b);
    }
}
