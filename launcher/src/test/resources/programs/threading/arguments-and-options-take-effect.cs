using System.Collections.Concurrent;
using System.Threading.Channels;

Try("sleep", () => Thread.Sleep(-2));
Try("sleep span", () => Thread.Sleep(TimeSpan.FromDays(-1)));
Try("delay span", () => Task.Delay(TimeSpan.FromSeconds(-1)));
Try("long delay", () => Task.Delay(TimeSpan.FromDays(30)));
Try("long timer", () => new Timer(_ => { }, null, TimeSpan.FromDays(30), TimeSpan.FromDays(30)).Dispose());
Try("long timeout", () => new CancellationTokenSource(TimeSpan.FromDays(30)).Dispose());
Try("long period", () => new PeriodicTimer(TimeSpan.FromDays(30)).Dispose());
Try("negative timer", () => new Timer(_ => { }, null, -5, 0));
Try("null run", () => Task.Run((Action)null));
Try("null function", () => Task.Run((Func<Task>)null));
Try("null lock", () => Monitor.Enter(null));
Try("semaphore max", () => new SemaphoreSlim(0, 0));
Try("old semaphore", () => new Semaphore(2, 1));
Try("old semaphore negative", () => new Semaphore(-1, 1));
Try("countdown", () => new CountdownEvent(-1));
Try("countdown signal", () => new CountdownEvent(1).Signal(0));
Try("barrier", () => new Barrier(-1));
Try("barrier remove", () => new Barrier(1).RemoveParticipants(2));
Try("barrier empty", () => new Barrier(0).SignalAndWait());
Try("blocking capacity", () => new BlockingCollection<int>(0));
Try("null key", () => new ConcurrentDictionary<string, int>().TryAdd(null, 1));
Try("null factory", () => new ConcurrentDictionary<int, int> { [1] = 1 }.GetOrAdd(1, (Func<int, int>)null));
Try("null body", () => Parallel.For(0, 1, (Action<int>)null));
Try("null action", () => Parallel.Invoke(new Action[] { null }));
Try("invoke canceled", () => Parallel.Invoke(new ParallelOptions { CancellationToken = new CancellationToken(true) }, () => { }));
Try("invoke throws", () => Parallel.Invoke(() => throw new FormatException("a"), () => { }));
Try("degree", () => new ParallelOptions { MaxDegreeOfParallelism = 0 });
Try("query degree", () => new[] { 1 }.AsParallel().WithDegreeOfParallelism(0));
Try("query canceled", () => new[] { 1 }.AsParallel().WithCancellation(new CancellationToken(true)).Select(n => n).ToList());
Try("wait canceled on a finished task", () => Task.CompletedTask.Wait(new CancellationToken(true)));
Try("wait all canceled", () => Task.WaitAll(new[] { Task.CompletedTask }, new CancellationToken(true)));
Try("wait for its own token", () => { var s = new CancellationTokenSource(); s.Cancel(); Task.FromCanceled(s.Token).Wait(s.Token); });
Try("when any of none", () => Task.WhenAny());
Try("restart", () => { var t = new Thread(() => { }); t.Start(); t.Join(); t.Start(); });
Try("start with argument", () => new Thread(() => { }).Start(1));
Try("full mode", () => new BoundedChannelOptions(1) { FullMode = (BoundedChannelFullMode)9 });
Try("single reader count", () => Console.WriteLine(Channel.CreateUnbounded<int>(new UnboundedChannelOptions { SingleReader = true }).Reader.CanCount));
Try("single reader counts", () => _ = Channel.CreateUnbounded<int>(new UnboundedChannelOptions { SingleReader = true }).Reader.Count);
Try("duplicate handles", () => { var e = new ManualResetEvent(true); WaitHandle.WaitAll(new WaitHandle[] { e, e }); });
Try("exit read", () => new ReaderWriterLockSlim().ExitReadLock());
Try("exit upgradeable", () => new ReaderWriterLockSlim().ExitUpgradeableReadLock());
Try("upgradeable under read", () => { var l = new ReaderWriterLockSlim(); l.EnterReadLock(); l.EnterUpgradeableReadLock(); });
Try("upgradeable under write", () => { var l = new ReaderWriterLockSlim(); l.EnterWriteLock(); l.EnterUpgradeableReadLock(); });
Try("same handle", () => { var e = new ManualResetEventSlim(); Console.WriteLine(e.WaitHandle == e.WaitHandle); });
Try("a plain task has no result", () => Console.WriteLine(After(Task.CompletedTask) is Task<bool>));
Try("one factory", () => Console.WriteLine(Task.Factory == Task.Factory));
Try("synchronous continuation", () => { var c = Channel.CreateUnbounded<int>(new UnboundedChannelOptions { AllowSynchronousContinuations = true }); var t = Read(c.Reader); c.Writer.TryWrite(1); Console.WriteLine(t.IsCompleted); });
Try("read is complete at once", () => { var c = Channel.CreateUnbounded<int>(); var t = c.Reader.ReadAsync(); c.Writer.TryWrite(1); Console.WriteLine(t.IsCompleted); });
Try("run synchronously resumes inline", () => { var t = new Task(() => { }); var w = After(t); t.RunSynchronously(); Console.WriteLine(w.IsCompleted); });
Try("wait async resumes inline", () => { var s = new TaskCompletionSource(); var w = After(s.Task.WaitAsync(TimeSpan.FromHours(1))); s.SetResult(); Console.WriteLine(w.IsCompleted); });
Try("synchronous ContinueWith resumes inline", () => { var s = new TaskCompletionSource(); var w = After(s.Task.ContinueWith(t => { }, TaskContinuationOptions.ExecuteSynchronously)); s.SetResult(); Console.WriteLine(w.IsCompleted); });
Try("OnCompleted flows", () => { var l = new AsyncLocal<int> { Value = 1 }; var s = new TaskCompletionSource(); s.Task.GetAwaiter().OnCompleted(() => Console.WriteLine(l.Value)); l.Value = 2; s.SetResult(); });
Try("progress flows", () => { var l = new AsyncLocal<int> { Value = 1 }; var done = new ManualResetEventSlim(); IProgress<int> p = new Progress<int>(n => { Console.WriteLine(l.Value); done.Set(); }); l.Value = 2; p.Report(0); done.Wait(); });
Try("delay status", () => Console.WriteLine($"{Task.Delay(-1).Status} {Task.Run(() => { }).CreationOptions} {Task.FromResult(1)} {Task.CurrentId == null}"));

static async Task After(Task task) => await task;
static async Task Read(ChannelReader<int> reader) => await reader.ReadAsync();

static void Try(string what, Action action)
{
    try { action(); Console.WriteLine(what + ": works"); }
    catch (Exception e) { Console.WriteLine($"{what}: {e.GetType().Name}: {e.Message.Replace("\n", " | ")}"); }
}
