// A nullable struct is a flag and then the fields.
struct Pair { public int A, B; }

class Program
{
    static Pair? maybe, seen;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { maybe = new Pair { A = 1, B = 2 }; }),
            new Thread(() => { seen = maybe; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(seen is Pair p ? p.A + " " + p.B : "null");
    }
}
