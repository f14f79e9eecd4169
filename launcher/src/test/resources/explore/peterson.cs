// Peterson's lock holds under sequential consistency.
class Program
{
    static volatile bool wantA, wantB;
    static volatile int turn;
    static int count;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { wantA = true; turn = 1; while (wantB && turn == 1) { } count++; wantA = false; }),
            new Thread(() => { wantB = true; turn = 0; while (wantA && turn == 0) { } count++; wantB = false; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(count);
    }
}
