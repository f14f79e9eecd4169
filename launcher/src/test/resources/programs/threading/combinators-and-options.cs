TaskCompletionSource first = new(), second = new();
Task plain = Task.WhenAll(first.Task, second.Task);
second.SetException(new FormatException("second"));
first.SetException(new FormatException("first"));
Try("plain", plain.Wait);
TaskCompletionSource<int> one = new(), two = new("state");
Task typed = Task.WhenAll(one.Task, two.Task);
two.SetException(new FormatException("two"));
one.SetException(new FormatException("one"));
Try("typed", typed.Wait);
Console.WriteLine(two.Task.AsyncState);
Console.WriteLine(ReferenceEquals(plain.WaitAsync(TimeSpan.FromHours(1)), plain));
Console.WriteLine(new TaskCompletionSource().Task.WaitAsync(TimeSpan.Zero).Status);
Console.WriteLine(Task.Factory.StartNew<Task>(() => throw new OperationCanceledException()).Unwrap().ContinueWith(t => t.Status).Result);
Console.WriteLine(Task.Run(new Func<Task>(() => throw new OperationCanceledException())).ContinueWith(t => t.Status).Result);
Console.WriteLine(Task.FromResult(2).ContinueWith((t, state) => t.Result * (int)state, 21).Result);
Console.WriteLine(Task.Factory.ContinueWhenAll(new[] { Task.FromResult(1), Task.FromResult(2) }, all => all.Sum(t => t.Result)).Result);
Try("no outcome", () => plain.ContinueWith(t => { }, TaskContinuationOptions.OnlyOnFaulted | TaskContinuationOptions.NotOnFaulted));
Try("source option", () => new TaskCompletionSource(TaskCreationOptions.LongRunning));
Try("no exceptions", () => new TaskCompletionSource().SetException(new Exception[0]));
Try("suppress a result", () => one.Task.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing));
Try("wait any", () => Task.WaitAny(new[] { new TaskCompletionSource().Task }, new CancellationToken(true)));
Try("factory token", () => new TaskFactory(new CancellationToken(true)).StartNew(() => { }).Wait());
await plain.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
await Task.CompletedTask.ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
Console.WriteLine(Thread.CurrentThread.IsThreadPoolThread);
Console.WriteLine(string.Join(" ", Count().ToBlockingEnumerable()));
Console.WriteLine(new ValueTask<int>(1) == new ValueTask<int>(1));

static async IAsyncEnumerable<int> Count() { yield return 1; await Task.Yield(); yield return 2; }

static void Try(string what, Action action)
{
    try { action(); Console.WriteLine(what + ": works"); }
    catch (Exception e) { Console.WriteLine($"{what}: {e.GetType().Name}: {e.Message.Replace("\n", " | ")}"); }
}
