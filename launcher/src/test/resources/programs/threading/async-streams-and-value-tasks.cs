await using (var resource = new Resource())
{
    await foreach (int n in Count(5))
    {
        Console.WriteLine(await Twice(n));
        if (n == 2) break;
    }
}

var limiter = new SemaphoreSlim(1);
int shared = 0;
await Task.WhenAll(Enumerable.Range(0, 20).Select(async _ =>
{
    await limiter.WaitAsync();
    try { int seen = shared; await Task.Yield(); shared = seen + 1; }
    finally { limiter.Release(); }
}));
Console.WriteLine(shared);

async IAsyncEnumerable<int> Count(int limit)
{
    try
    {
        for (int i = 0; i < limit; i++) { await Task.Delay(1); yield return i; }
    }
    finally
    {
        await Task.Yield();
        Console.WriteLine("stream closed");
    }
}

async ValueTask<int> Twice(int n)
{
    if (n == 1) await Task.Yield();
    return n * 2;
}

class Resource : IAsyncDisposable
{
    public async ValueTask DisposeAsync()
    {
        await Task.Delay(1);
        Console.WriteLine("disposed");
    }
}
