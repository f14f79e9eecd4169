using System.Runtime.CompilerServices;

class Noisy
{
    public static readonly object Guard = new();
    public static readonly HashSet<int> Threads = new();

    ~Noisy()
    {
        Thread me = Thread.CurrentThread;
        GC.WaitForPendingFinalizers();
        lock (Guard) Console.WriteLine($"background {me.IsBackground}, pooled {me.IsThreadPoolThread}, new id {Threads.Add(me.ManagedThreadId)}");
    }
}

class Program
{
    static Timer kept;

    [MethodImpl(MethodImplOptions.NoInlining)]
    static void Drop() => new Noisy();

    [MethodImpl(MethodImplOptions.NoInlining)]
    static void StartTimers()
    {
        new Timer(_ => Console.WriteLine("dropped timer ticks"), null, 300, -1);
        kept = new Timer(_ => Console.WriteLine("kept timer ticks"), null, 300, -1);
        new Timer(_ => Console.WriteLine("timer that is its own state ticks")).Change(500, -1);
    }

    static void Main()
    {
        Noisy.Threads.Add(Environment.CurrentManagedThreadId);
        for (int i = 0; i < 2; i++)
        {
            Drop();
            lock (Noisy.Guard)
            {
                GC.Collect();
                Thread.Sleep(20);
                Console.WriteLine("the finalizer waits for the lock");
            }
            GC.WaitForPendingFinalizers();
        }
        StartTimers();
        GC.Collect();
        Thread.Sleep(900);
    }
}
