using System.Collections.Concurrent;

long value = 0;
var permit = new SemaphoreSlim(0);
var queue = new BlockingCollection<int>();
var done = new TaskCompletionSource<bool>();
Task.Run(() => { value++; permit.Release(); });
Task.Run(async () => { await permit.WaitAsync(); value++; queue.Add(1); });
new Thread(() => { queue.Take(); value++; done.SetResult(true); }).Start();
await done.Task;
Console.WriteLine(value);
