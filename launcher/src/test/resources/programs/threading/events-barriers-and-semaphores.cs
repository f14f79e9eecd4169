var ping = new AutoResetEvent(true);
var pong = new AutoResetEvent(false);
var other = new Thread(() => { for (int i = 0; i < 2; i++) { pong.WaitOne(); Console.WriteLine("pong"); ping.Set(); } });
other.Start();
for (int i = 0; i < 2; i++) { ping.WaitOne(); Console.WriteLine("ping"); pong.Set(); }
other.Join();

var handles = new WaitHandle[] { new ManualResetEvent(false), new ManualResetEvent(true) };
Console.WriteLine($"{WaitHandle.WaitAny(handles)} {WaitHandle.WaitAll(handles, 5)} {handles[0].WaitOne(0)}");

int arrivals = 0, inside = 0, most = 0;
using var barrier = new Barrier(3, b => Console.WriteLine($"phase {b.CurrentPhaseNumber}: {arrivals}"));
using var finished = new CountdownEvent(3);
var pool = new Semaphore(2, 2);
var mutex = new Mutex();
for (int t = 0; t < 3; t++)
{
    ThreadPool.QueueUserWorkItem(_ =>
    {
        for (int phase = 0; phase < 2; phase++)
        {
            pool.WaitOne();
            mutex.WaitOne();
            arrivals++;
            most = Math.Max(most, ++inside);
            mutex.ReleaseMutex();
            Thread.Sleep(2);
            mutex.WaitOne();
            inside--;
            mutex.ReleaseMutex();
            pool.Release();
            barrier.SignalAndWait();
        }
        finished.Signal();
    });
}
finished.Wait();
Console.WriteLine($"{most <= 2} {finished.IsSet} {finished.CurrentCount}");

var rw = new ReaderWriterLockSlim();
rw.EnterUpgradeableReadLock();
bool Elsewhere(Func<bool> attempt) { bool got = false; var t = new Thread(() => got = attempt()); t.Start(); t.Join(); return got; }
Console.WriteLine(Elsewhere(() => rw.TryEnterWriteLock(0)));
rw.EnterWriteLock();
Console.WriteLine($"{rw.IsWriteLockHeld} {Elsewhere(() => rw.TryEnterReadLock(0))}");
rw.ExitWriteLock();
Console.WriteLine($"{Elsewhere(() => rw.TryEnterReadLock(0))} {rw.CurrentReadCount}");
