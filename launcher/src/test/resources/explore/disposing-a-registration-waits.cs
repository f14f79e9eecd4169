var source = new CancellationTokenSource();
int calls = 0;
var registration = source.Token.Register(() => calls++);
var canceller = Task.Run(() => source.Cancel());
registration.Dispose();
Console.WriteLine(calls);
canceller.Wait();
