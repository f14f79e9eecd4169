// Nested structs are copied field by field, in order.
struct Inner { public int A, B; }
struct Outer { public Inner Core; public int C; }

class Program
{
    static Outer shared, seen;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { shared = new Outer { Core = new Inner { A = 1, B = 1 }, C = 1 }; }),
            new Thread(() => { seen = shared; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine($"{seen.Core.A}{seen.Core.B}{seen.C}");
    }
}
