// A method of a shared struct touches its fields.
struct Counter { public int Total; public void Add() { Total++; } }

class Program
{
    static Counter counter;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { counter.Add(); }),
            new Thread(() => { counter.Add(); }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(counter.Total);
    }
}
