// A struct of one word races but cannot tear.
struct Id { public int Value; }

class Program
{
    static Id id, seen;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { id = new Id { Value = 1 }; }),
            new Thread(() => { seen = id; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(seen.Value);
    }
}
