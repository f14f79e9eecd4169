using System;
using System.Linq;
using System.Threading;

class Dinner
{
    const int Seats = 4;
    static readonly object[] forks = Enumerable.Range(0, Seats).Select(_ => new object()).ToArray();
    static readonly int[] meals = new int[Seats];
    static readonly CountdownEvent finished = new CountdownEvent(Seats);
    static readonly ManualResetEventSlim bell = new ManualResetEventSlim(false);
    static readonly Barrier course = new Barrier(Seats, b => Console.WriteLine("course " + b.CurrentPhaseNumber + " served: " + meals.Sum()));
    static readonly ReaderWriterLockSlim book = new ReaderWriterLockSlim();
    static readonly ThreadLocal<int> bites = new ThreadLocal<int>(() => 100);
    static int signatures;

    static void Dine(int seat)
    {
        bell.Wait();
        int left = seat, right = (seat + 1) % Seats;
        for (int i = 0; i < 3; i++)
        {
            lock (forks[Math.Min(left, right)])
            lock (forks[Math.Max(left, right)])
            {
                meals[seat]++;
                bites.Value++;
            }
            course.SignalAndWait();
        }
        book.EnterWriteLock();
        try { signatures += bites.Value; }
        finally { book.ExitWriteLock(); }
        finished.Signal();
    }

    static void Main()
    {
        for (int seat = 0; seat < Seats; seat++)
        {
            int mine = seat;
            new Thread(() => Dine(mine)).Start();
        }
        bell.Set();
        finished.Wait();
        using (var done = new AutoResetEvent(false))
        {
            ThreadPool.QueueUserWorkItem(state => { Console.WriteLine(state + " " + signatures); done.Set(); }, "signed");
            Console.WriteLine(done.WaitOne(TimeSpan.FromSeconds(30)));
        }
    }
}
