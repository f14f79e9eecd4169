// LINQ over asynchronous streams. The expected output is model-labelled: the reference runtime has no AsyncEnumerable.
using System.Runtime.CompilerServices;

List<string> log = [];
await Show(Numbers().Where(n => n % 2 == 1).Select(n => n * 10).Take(2));
await Show(Numbers().Select(async (int n, CancellationToken _) => { await Task.Yield(); return n + 1; }).Skip(3));
await Show(Numbers().OrderBy(n => n % 2).ThenByDescending(n => n));
await Show(Numbers().GroupBy(n => n % 2).Select(group => group.Key + ":" + group.Sum()));
await Show(Numbers().Chunk(2).SelectMany(chunk => chunk.Reverse()).Distinct().Zip(AsyncEnumerable.Range(0, 3)));
await Show(new[] { "a" }.ToAsyncEnumerable().Concat(AsyncEnumerable.Repeat("b", 2)).Index().Prepend((9, "z")));
await Show(Numbers().LeftJoin(AsyncEnumerable.Range(4, 3), n => n, m => m, (n, m) => n * 10 + m));
await Show(Numbers().AggregateBy(n => n % 2, 0, (sum, n) => sum + n));
await Show(Numbers().GroupBy(n => n > 3, n => -n).Select(group => group.Min()));
Report(await Numbers().SequenceEqualAsync(AsyncEnumerable.Range(1, 2)));
Report(await Numbers().FirstAsync(n => n > 1));
Report(await Numbers().SumAsync() + " " + await AsyncEnumerable.Empty<string>().MaxAsync() + await Numbers().MaxByAsync(n => -n));
Report(await Numbers().AnyAsync());
try { await Numbers().SingleAsync(n => n > 2); } catch (InvalidOperationException e) { Report(e.Message); }
try { await Numbers().Select(n => n).ToListAsync(new CancellationToken(true)); } catch (OperationCanceledException) { Report("cancelled"); }

async IAsyncEnumerable<int> Numbers([EnumeratorCancellation] CancellationToken token = default)
{
    try
    {
        for (int n = 1; n <= 5; n++)
        {
            await Task.Yield();
            token.ThrowIfCancellationRequested();
            log.Add(n.ToString());
            yield return n;
        }
    }
    finally
    {
        log.Add("end");
    }
}

async Task Show<T>(IAsyncEnumerable<T> query) => Report(string.Join(" ", await query.ToArrayAsync()));

void Report(object result)
{
    Console.WriteLine($"{result} [{string.Join(" ", log)}]");
    log.Clear();
}
