// SpinUntil and SpinLock end.
class Program
{
    static volatile bool ready;
    static SpinLock spin = new SpinLock(false);
    static int count;
    static void Add() { bool taken = false; spin.Enter(ref taken); count++; spin.Exit(); }

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { ready = true; Add(); }),
            new Thread(() => { SpinWait.SpinUntil(() => ready); Add(); }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(count);
    }
}
