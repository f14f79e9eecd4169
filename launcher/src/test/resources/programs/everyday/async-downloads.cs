using System;
using System.Collections.Generic;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;

class Program
{
    static async Task<int> FetchAsync(string name, int delay, CancellationToken token = default)
    {
        await Task.Delay(delay, token).ConfigureAwait(false);
        if (name.StartsWith("bad")) throw new InvalidOperationException(name + " failed");
        return name.Length;
    }

    static async IAsyncEnumerable<int> PagesAsync()
    {
        for (int page = 1; page <= 3; page++)
        {
            await Task.Yield();
            yield return page * 10;
        }
    }

    static async Task Main()
    {
        int[] sizes = await Task.WhenAll(new[] { "one", "three", "eleven" }.Select(n => FetchAsync(n, 5)));
        Console.WriteLine(sizes.Sum());
        try { await FetchAsync("bad-link", 1); }
        catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
        try { FetchAsync("bad-host", 1).Wait(); }
        catch (AggregateException e) { Console.WriteLine(e.Message + " | " + e.InnerExceptions.Count); }
        using var source = new CancellationTokenSource();
        Task<int> slow = FetchAsync("slow", 10000, source.Token);
        source.Cancel();
        try { await slow; }
        catch (OperationCanceledException e) { Console.WriteLine(e.GetType().Name + " " + slow.Status); }
        await foreach (var page in PagesAsync()) Console.Write(page + " ");
        Console.WriteLine(await Task.Run(() => Enumerable.Range(1, 100).Sum()));
    }
}
