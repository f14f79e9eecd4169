// The token given to an enumerator reaches the marked parameter, and disposing runs the finally block.
using System.Runtime.CompilerServices;

async IAsyncEnumerable<int> Count([EnumeratorCancellation] CancellationToken token = default)
{
    try
    {
        for (int i = 0; i < 5 && !token.IsCancellationRequested; i++) { await Task.Yield(); yield return i; }
    }
    finally { await Task.Yield(); Console.WriteLine("done"); }
}

var source = new CancellationTokenSource();
await foreach (int i in Count().WithCancellation(source.Token)) { Console.Write(i); if (i == 1) source.Cancel(); }
await foreach (int i in Count()) { Console.Write(i); if (i == 2) break; }
