// Interlocked.Increment reads and writes in one step.
// Try: varsharp explore samples/threads/lost-update-cured.cs
int visits = 0;

var first = new Thread(() => Interlocked.Increment(ref visits));
var second = new Thread(() => Interlocked.Increment(ref visits));
first.Start();
second.Start();
first.Join();
second.Join();
Console.WriteLine(visits);
