// A worker that polls a token ends.
var source = new CancellationTokenSource();
var worker = Task.Run(() => { while (!source.Token.IsCancellationRequested) Thread.Sleep(1); });
source.Cancel();
worker.Wait();
Console.WriteLine("done");
