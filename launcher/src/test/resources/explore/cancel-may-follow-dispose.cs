var source = new CancellationTokenSource();
var worker = new Thread(() =>
{
    try { source.Cancel(); Console.WriteLine("canceled"); }
    catch (ObjectDisposedException) { Console.WriteLine("too late"); }
});
worker.Start();
source.Dispose();
worker.Join();
