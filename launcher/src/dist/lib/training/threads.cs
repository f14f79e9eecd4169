// A small race and an await, for the start-up cache.
long shared = 0;
var thread = new Thread(() => shared = -1);
thread.Start();
Console.WriteLine(shared);
thread.Join();
await Task.Run(() => Interlocked.Increment(ref shared));
