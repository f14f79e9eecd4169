// Replacing a reference to an immutable object is atomic.
record Pair(long A, long B);

class Program
{
    static volatile Pair shared = new Pair(0, 0);
    static long sum;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { shared = new Pair(-1, 1); }),
            new Thread(() => { var mine = shared; sum = mine.A + mine.B; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(sum);
    }
}
