// Reading one field is atomic even while the struct is written.
struct Pair { public int A, B; }

class Program
{
    static Pair pair;
    static int seen;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { pair = new Pair { A = 1, B = 1 }; }),
            new Thread(() => { seen = pair.B; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(seen);
    }
}
