// The other thread's "T" lands among the dots by the number of steps that each line takes.
int n = 0;
var other = new Thread(() => Console.Write("T"));
other.Start();
async Task<int> Get(int x) { await Task.Yield(); return x + n; } async Task Do() { await Task.Delay(1); n++; }
Console.Write(".");
n += (await Task.WhenAll(Enumerable.Range(0, 2).Select(Get))).Sum();
Console.Write(".");
await Do(); async ValueTask<int> V() { await Do(); return 1; } n += await V();
Console.Write(".");
async IAsyncEnumerable<int> S() { yield return 1; await Task.Yield(); yield return 2; } await foreach (int x in S()) n += x;
Console.Write(".");
other.Join();
Console.WriteLine(n);
