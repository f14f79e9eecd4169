using System.Collections.Concurrent;

var tally = new ConcurrentDictionary<int, int>();
Parallel.ForEach(Enumerable.Range(1, 60), n => tally.AddOrUpdate(n % 4, 1, (_, old) => old + 1));
Console.WriteLine(string.Join(" ", tally.OrderBy(p => p.Key).Select(p => $"{p.Key}:{p.Value}")));

var gate = new SemaphoreSlim(1, 1);
var finished = new ConcurrentQueue<int>();
int shared = 0;
var jobs = Enumerable.Range(0, 5).Select(async id =>
{
    await gate.WaitAsync();
    try
    {
        int seen = shared;
        await Task.Delay(1);
        shared = seen + id;
        finished.Enqueue(id);
    }
    finally { gate.Release(); }
}).ToArray();
Task.WaitAll(jobs);
Console.WriteLine($"{shared} from {finished.Count}");

var signal = new TaskCompletionSource<string>();
var shout = signal.Task.ContinueWith(t => t.Result.ToUpper());
Task.Factory.StartNew(() => signal.SetResult("ready"));
Console.WriteLine(await shout);
var winner = await Task.WhenAny(Task.FromResult(1), new TaskCompletionSource<int>().Task);
Console.WriteLine(winner.GetAwaiter().GetResult());
