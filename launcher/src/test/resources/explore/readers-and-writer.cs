// A reader-writer lock prevents the tear.
class Program
{
    static readonly ReaderWriterLockSlim rw = new ReaderWriterLockSlim();
    static long value, a, b;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { rw.EnterWriteLock(); value = -1; rw.ExitWriteLock(); }),
            new Thread(() => { rw.EnterReadLock(); a = value; rw.ExitReadLock(); }),
            new Thread(() => { rw.EnterReadLock(); b = value; rw.ExitReadLock(); }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(a + b);
    }
}
