var source = new CancellationTokenSource();
var reply = new TaskCompletionSource<int>();
Task limited = reply.Task.WaitAsync(source.Token);
var canceller = Task.Run(() => source.Cancel());
reply.SetResult(1);
await Task.WhenAny(limited);
Console.WriteLine(limited.Status);
await canceller;
