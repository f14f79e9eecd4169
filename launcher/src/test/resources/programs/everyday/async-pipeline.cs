using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

class Lease : IAsyncDisposable
{
    public async ValueTask DisposeAsync() { await Task.Delay(1); Console.WriteLine("lease returned"); }
}

static class Program
{
    static readonly AsyncLocal<string> request = new();

    static async IAsyncEnumerable<int> Numbers([EnumeratorCancellation] CancellationToken token = default)
    {
        await using var lease = new Lease();
        for (int i = 1; ; i++)
        {
            token.ThrowIfCancellationRequested();
            yield return await Square(i);
        }
    }

    static ValueTask<int> Square(int n) => n % 2 == 0 ? new ValueTask<int>(n * n) : new ValueTask<int>(Task.Run(() => n * n));

    static async Task<int> Main()
    {
        request.Value = "r1";
        using var stop = new CancellationTokenSource();
        using var queue = new BlockingCollection<int>(boundedCapacity: 2);
        var consumer = Task.Run(() => request.Value + ":" + string.Join("+", queue.GetConsumingEnumerable()));
        try
        {
            await foreach (int n in Numbers().WithCancellation(stop.Token))
            {
                queue.Add(n);
                if (n > 20) stop.Cancel();
            }
        }
        catch (OperationCanceledException e) { Console.WriteLine(e.Message); }
        finally { queue.CompleteAdding(); }
        Console.WriteLine(await consumer);
        var all = Task.WhenAll(Task.FromException(new IOException("disk")), Task.CompletedTask, Task.FromException(new TimeoutException("slow")));
        try { await all; } catch (Exception e) { Console.WriteLine(e.Message + " of " + all.Exception.Flatten().InnerExceptions.Count + " " + all.IsFaulted); }
        return 3;
    }
}
