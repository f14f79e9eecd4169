var source = new CancellationTokenSource();
var gate = new TaskCompletionSource<int>();
var cold = new Task(() => { }, source.Token);
var eager = gate.Task.ContinueWith(done => { }, source.Token);
var lazy = gate.Task.ContinueWith(done => { }, source.Token, TaskContinuationOptions.LazyCancellation, TaskScheduler.Default);
CancellationTokenRegistration oldest = source.Token.Register(() => Console.WriteLine("oldest"));
source.Token.Register((state, token) => Console.WriteLine($"{state} {token.IsCancellationRequested}"), "middle");
source.Token.Register(() => Console.WriteLine("newest removes oldest: " + oldest.Unregister()));
source.Cancel();
Console.WriteLine($"{cold.Status} {eager.Status} {lazy.Status} {source.TryReset()}");
Try("start canceled", cold.Start);
Try("start continuation", lazy.Start);
Try("start promise", gate.Task.Start);
Try("run promise", gate.Task.RunSynchronously);
Try("run canceled", cold.RunSynchronously);
Console.WriteLine(new CancellationTokenSource(0).IsCancellationRequested);

foreach (bool first in new[] { false, true })
{
    var noisy = new CancellationTokenSource();
    noisy.Token.Register(() => Console.WriteLine("still runs"));
    noisy.Token.Register(() => throw new FormatException("bad"));
    Try("cancel " + first, () => noisy.Cancel(first));
}

var local = new AsyncLocal<string> { Value = "at Register" };
var flowing = new CancellationTokenSource();
flowing.Token.Register(() => Console.WriteLine(local.Value));
flowing.Token.UnsafeRegister(_ => Console.WriteLine(local.Value), null);
local.Value = "at Cancel";
await flowing.CancelAsync();
Task<string> blind;
using (ExecutionContext.SuppressFlow()) blind = Task.Run(() => local.Value ?? "nothing flowed");
Console.WriteLine(await blind + ", then " + await Task.Run(() => local.Value));

var slow = new CancellationTokenSource();
var entered = new ManualResetEventSlim();
var registration = slow.Token.Register(() => { entered.Set(); Thread.Sleep(50); Console.WriteLine("callback returns"); });
new Thread(() => slow.Cancel()).Start();
entered.Wait();
registration.Dispose();
Console.WriteLine("Dispose returns");

entered.Reset();
var timer = new Timer(_ => { entered.Set(); Thread.Sleep(50); Console.WriteLine("tick returns"); }, null, 0, -1);
entered.Wait();
await timer.DisposeAsync();
Console.WriteLine("DisposeAsync returns");

static void Try(string what, Action action)
{
    try { action(); Console.WriteLine(what + ": works"); }
    catch (Exception e) { Console.WriteLine($"{what}: {e.GetType().Name}: {e.Message.Replace("\n", " | ")}"); }
}
