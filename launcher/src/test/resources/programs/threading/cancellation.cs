var source = new CancellationTokenSource();
using var linked = CancellationTokenSource.CreateLinkedTokenSource(source.Token);
source.Token.Register(() => Console.WriteLine("first"));
source.Token.Register(() => Console.WriteLine("never")).Dispose();
source.Token.Register(() => Console.WriteLine("second"));

var started = new ManualResetEventSlim();
Task polling = Task.Run(() =>
{
    started.Set();
    while (true) { linked.Token.ThrowIfCancellationRequested(); Thread.Sleep(1); }
}, linked.Token);
Task delay = Task.Delay(Timeout.Infinite, source.Token);
Task blocked = Task.Factory.StartNew(() => new SemaphoreSlim(0).Wait(source.Token));
Task queued = new SemaphoreSlim(0).WaitAsync(source.Token);
started.Wait();
source.Cancel();
foreach (Task task in new[] { polling, delay, blocked, queued, Task.Run(() => { }, source.Token) })
{
    try { await task; }
    catch (OperationCanceledException e) { Console.WriteLine($"{e.GetType().Name} {task.Status}"); }
}

using var timed = new CancellationTokenSource(TimeSpan.FromMilliseconds(10));
Console.WriteLine(timed.Token.WaitHandle.WaitOne(60_000));
