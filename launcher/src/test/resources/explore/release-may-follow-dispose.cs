var permits = new SemaphoreSlim(0);
var worker = new Thread(() =>
{
    try { permits.Release(); Console.WriteLine("released"); }
    catch (ObjectDisposedException) { Console.WriteLine("too late"); }
});
worker.Start();
permits.Dispose();
worker.Join();
