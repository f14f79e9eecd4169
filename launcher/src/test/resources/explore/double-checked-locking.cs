// Without volatile the first check races, but harmlessly: storing the reference publishes the object.
class Service { public int Port = 80; }

class Program
{
    static readonly object gate = new object();
    static Service instance;
    static int a, b;
    static Service Get() { if (instance == null) lock (gate) if (instance == null) instance = new Service(); return instance; }

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { a = Get().Port; }),
            new Thread(() => { b = Get().Port; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(a + b);
    }
}
