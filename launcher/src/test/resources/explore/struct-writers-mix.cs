// Two racing writes of a struct leave fields of each.
struct Pair { public int A, B; }

class Program
{
    static Pair pair;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { pair = new Pair { A = 1, B = 1 }; }),
            new Thread(() => { pair = new Pair { A = 2, B = 2 }; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(pair.A + " " + pair.B);
    }
}
