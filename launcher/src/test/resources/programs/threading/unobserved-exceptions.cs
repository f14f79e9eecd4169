using System.Runtime.CompilerServices;
using System.Threading.Channels;

class Program
{
    static readonly List<string> reported = new();

    static Task Bad(string name) => Task.FromException(new FormatException(name));

    [MethodImpl(MethodImplOptions.NoInlining)]
    static void Make()
    {
        Bad("dropped");
        _ = Bad("status only").IsFaulted;
        _ = Bad("looked at").Exception;
        try { Bad("waited for").Wait(); } catch (AggregateException) { }
        Task.WhenAny(Bad("won a race")).Wait();
        Task.WhenAll(Bad("part one"), Bad("part two"));
        try { Task.WhenAll(Bad("first awaited"), Bad("second awaited")).GetAwaiter().GetResult(); } catch (FormatException) { }
        Task.WaitAll(new[] { Bad("wait gave up"), new TaskCompletionSource().Task }, 1);
        Bad("continued").ContinueWith(done => { }, TaskContinuationOptions.ExecuteSynchronously);
        Bad("suppressed").ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        Channel.CreateUnbounded<int>().Writer.Complete(new FormatException("channel"));
    }

    static void Main()
    {
        TaskScheduler.UnobservedTaskException += (sender, e) =>
        {
            reported.Add($"{e.Exception.Message} {sender is Task} {e.Observed}");
            e.SetObserved();
        };
        Make();
        GC.Collect();
        GC.WaitForPendingFinalizers();
        reported.Sort(string.CompareOrdinal);
        reported.ForEach(Console.WriteLine);
    }
}
