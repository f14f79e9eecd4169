// Interlocked reads and writes a long in one step, on any machine. Both sides must use it.
// Try: varsharp explore samples/threads/torn-long-cured.cs
long balance = 0;

var writer = new Thread(() => Interlocked.Exchange(ref balance, -1));
writer.Start();
Console.WriteLine(Interlocked.Read(ref balance));
writer.Join();
