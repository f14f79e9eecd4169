using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.Linq;
using System.Threading.Tasks;

class Kitchen
{
    static readonly object padlock = new object();
    static int dishes;

    static async Task<string> CookAsync(string dish, Task after)
    {
        Console.WriteLine($"Starting {dish}");
        await after;
        await Task.Delay(TimeSpan.FromMilliseconds(5));
        lock (padlock) { dishes++; }
        return dish.ToUpperInvariant();
    }

    static async Task<T> WithTimeout<T>(Task<T> task, int milliseconds) =>
        await Task.WhenAny(task, Task.Delay(milliseconds)) == task ? await task : throw new TimeoutException("Took too long");

    static void Main(string[] args)
    {
        MainAsync().GetAwaiter().GetResult();
        Console.WriteLine("Done: {0} dishes", dishes);
    }

    static async Task MainAsync()
    {
        var clock = new Stopwatch();
        clock.Start();
        var stove = new TaskCompletionSource<bool>();
        var pending = new List<Task<string>> { CookAsync("eggs", stove.Task), CookAsync("toast", Task.CompletedTask) };
        while (pending.Count > 0)
        {
            Task<string> ready = await Task.WhenAny(pending);
            pending.Remove(ready);
            Console.WriteLine(ready.Result + " ready, " + ready.Status);
            stove.TrySetResult(true);
        }
        try { await WithTimeout(CookAsync("stew", new TaskCompletionSource<int>().Task), 10); }
        catch (TimeoutException e) { Console.WriteLine(e.Message); }
        long[] parts = await Task.WhenAll(from n in Enumerable.Range(0, 4) select Task.Run(() => Enumerable.Range(n * 250, 250).Sum(x => (long)x * x)));
        Console.WriteLine(parts.Sum() + " " + (clock.Elapsed > TimeSpan.Zero));
    }
}
