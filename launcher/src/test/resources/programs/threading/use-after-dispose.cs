using System.Collections.Concurrent;

static T Gone<T>(T resource) where T : IDisposable { resource.Dispose(); return resource; }

Try("semaphore wait", () => Gone(new SemaphoreSlim(1)).Wait());
Try("semaphore wait async", () => Gone(new SemaphoreSlim(1)).WaitAsync());
Try("semaphore release", () => Gone(new SemaphoreSlim(1)).Release());
Try("semaphore count", () => _ = Gone(new SemaphoreSlim(1)).CurrentCount);
Try("slim event set", () => Gone(new ManualResetEventSlim()).Set());
Try("slim event reset", () => Gone(new ManualResetEventSlim()).Reset());
Try("slim event wait", () => Gone(new ManualResetEventSlim(true)).Wait());
Try("event set", () => Gone(new AutoResetEvent(false)).Set());
Try("event wait", () => Gone(new ManualResetEvent(true)).WaitOne());
Try("wait any", () => WaitHandle.WaitAny(new WaitHandle[] { Gone(new ManualResetEvent(true)) }));
Try("mutex", () => Gone(new Mutex()).WaitOne());
Try("old semaphore", () => Gone(new Semaphore(0, 1)).Release());
Try("countdown signal", () => Gone(new CountdownEvent(1)).Signal());
Try("countdown wait", () => Gone(new CountdownEvent(0)).Wait());
Try("barrier", () => Gone(new Barrier(1)).SignalAndWait());
Try("thread-local", () => _ = Gone(new ThreadLocal<int>()).Value);
Try("blocking add", () => Gone(new BlockingCollection<int>()).Add(1));
Try("blocking count", () => _ = Gone(new BlockingCollection<int>()).Count);
Try("reader", () => Gone(new ReaderWriterLockSlim()).EnterReadLock());
Try("writer", () => Gone(new ReaderWriterLockSlim()).EnterWriteLock());
Try("held lock", () => { var held = new ReaderWriterLockSlim(); held.EnterReadLock(); held.Dispose(); });
Try("source cancel", () => Gone(new CancellationTokenSource()).Cancel());
Try("source token", () => _ = Gone(new CancellationTokenSource()).Token);
Try("source state", () => _ = Gone(new CancellationTokenSource()).IsCancellationRequested);
Try("token register", () => { var s = new CancellationTokenSource(); var t = s.Token; s.Dispose(); t.Register(() => { }); });
Try("token handle", () => { var s = new CancellationTokenSource(); var t = s.Token; s.Dispose(); _ = t.WaitHandle; });
Try("timer change", () => Console.WriteLine(Gone(new Timer(_ => { })).Change(1, 1)));
Try("elapsed timer", () => Gone(new System.Timers.Timer()).Start());
Try("periodic timer", () => Console.WriteLine(Gone(new PeriodicTimer(TimeSpan.FromHours(1))).WaitForNextTickAsync().AsTask().Result));
Try("periodic period", () => Gone(new PeriodicTimer(TimeSpan.FromHours(1))).Period = TimeSpan.FromHours(2));
Try("pending task", () => new TaskCompletionSource().Task.Dispose());
Try("finished task", () => Gone(Task.FromResult(1)).Wait());

static void Try(string what, Action action)
{
    try { action(); Console.WriteLine(what + ": works"); }
    catch (Exception e) { Console.WriteLine($"{what}: {e.GetType().Name}: {e.Message.Split("[[")[0].Replace("\n", " | ")}"); }
}
