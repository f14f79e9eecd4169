// An element that is a struct with a reference tears.
struct Entry { public string Name; public int Id; }

class Program
{
    static Entry[] entries = new Entry[1];
    static Entry seen;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { entries[0] = new Entry { Name = "n", Id = 1 }; }),
            new Thread(() => { seen = entries[0]; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(seen.Name + seen.Id);
    }
}
