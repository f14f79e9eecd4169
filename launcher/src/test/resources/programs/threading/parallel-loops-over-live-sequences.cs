using System.Collections.Concurrent;

static IEnumerable<int> Endless() { for (int i = 0; ; i++) yield return i; }
static IEnumerable<int> Broken() { yield return 1; throw new FormatException("source"); }

var result = Parallel.ForEach(Endless(), (n, state) => { if (n >= 20) state.Break(); });
Console.WriteLine($"{result.IsCompleted} {result.LowestBreakIteration}");
Try("source throws", () => Parallel.ForEach(Broken(), new ParallelOptions { MaxDegreeOfParallelism = 1 }, n => { }));
Try("stop after break", () => Parallel.For(0, 1, (n, state) => { state.Break(); state.Stop(); }));
long total = 0;
Parallel.ForEach(Endless().Take(10), () => 0L, (n, state, index, sum) => sum + n * index, sum => Interlocked.Add(ref total, sum));
Console.WriteLine(total);

var othersDone = new TaskCompletionSource();
int done = 0;
await Parallel.ForEachAsync(Enumerable.Range(0, 6), new ParallelOptions { MaxDegreeOfParallelism = 2 }, async (n, token) =>
{
    if (n == 0) await othersDone.Task;
    else if (Interlocked.Increment(ref done) == 5) othersDone.SetResult();
});
Console.WriteLine("a slow item holds up no other");
var waiting = new TaskCompletionSource();
Try("failure cancels the rest", () => Parallel.ForAsync(0, 2, new ParallelOptions { MaxDegreeOfParallelism = 2 }, async (n, token) =>
{
    if (n == 0) { await waiting.Task; throw new FormatException("body"); }
    waiting.SetResult();
    await Task.Delay(-1, token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
}).Wait());

static void Try(string what, Action action)
{
    try { action(); Console.WriteLine(what + ": works"); }
    catch (Exception e) { Console.WriteLine($"{what}: {e.GetType().Name}: {e.Message.Replace("\n", " | ")}"); }
}
