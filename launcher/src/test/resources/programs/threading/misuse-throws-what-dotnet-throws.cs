using System.Collections.Concurrent;

var gate = new object();
Try(() => Monitor.Exit(gate));
Try(() => Monitor.Wait(gate));
Try(() => Monitor.Enter(null));
Try(() => new SemaphoreSlim(1, 1).Release());
Try(() => new SemaphoreSlim(2, 1));
Try(() => new Mutex().ReleaseMutex());
Try(() => new Thread(() => { }).Join());
Try(() => { var t = new Thread(() => { }); t.Start(); t.Join(); t.Start(); });
Try(() => new Thread(() => { }).Start(1));
Try(() => Thread.Sleep(-5));
Try(() => Task.Delay(-5));
Try(() => { var s = new TaskCompletionSource<int>(); s.SetResult(1); s.SetResult(2); });
Try(() => new CancellationToken(true).ThrowIfCancellationRequested());
Try(() => Task.FromCanceled(new CancellationToken(true)).Wait());
Try(() => new CountdownEvent(0).Signal());
Try(() => new ReaderWriterLockSlim().ExitReadLock());
Try(() => { var l = new ReaderWriterLockSlim(); l.EnterReadLock(); l.EnterReadLock(); });
Try(() => { var b = new BlockingCollection<int>(); b.CompleteAdding(); b.Add(1); });
Try(() => { var b = new BlockingCollection<int>(); b.CompleteAdding(); b.Take(); });
Try(() => { var c = new CancellationTokenSource(); c.Dispose(); c.Cancel(); });
Try(() => Console.WriteLine(new ConcurrentDictionary<int, int>()[1]));
Try(() => Task.WhenAny());

void Try(Action action)
{
    try { action(); }
    catch (Exception e) { Console.WriteLine(e.GetType() + ": " + e.Message); }
}
