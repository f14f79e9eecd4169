using System.Collections.Concurrent;

Task parent = Task.Factory.StartNew(() =>
{
    Task.Factory.StartNew(() => { Thread.Sleep(20); throw new FormatException("child"); }, TaskCreationOptions.AttachedToParent);
});
try { parent.Wait(); }
catch (AggregateException e) { Console.WriteLine(e.InnerException.GetType().Name + " " + e.Flatten().InnerException.Message); }

long sum = 0;
Parallel.ForEach(Partitioner.Create(0, 1001), range =>
{
    for (int i = range.Item1; i < range.Item2; i++) Interlocked.Add(ref sum, i);
});
Console.WriteLine($"{sum} {SynchronizationContext.Current == null}");

using var first = new Mutex(true, "varsharp-test", out bool made);
using var second = new Mutex(true, "varsharp-test", out bool madeAgain);
var other = new Thread(() => Console.WriteLine($"{made} {madeAgain} {second.WaitOne(0)}"));
other.Start();
other.Join();
first.ReleaseMutex();
