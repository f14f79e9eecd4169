namespace System.IO;

// Does the work of an asynchronous method on the spot, and gives a task that has ended as the work did.
internal static class AtOnce
{
    public static Task<T> Run<T>(Func<T> work, CancellationToken token)
    {
        if (token.IsCancellationRequested) return Task.FromCanceled<T>(token);
        try
        {
            return Task.FromResult(work());
        }
        catch (Exception e)
        {
            return Task.FromException<T>(e);
        }
    }

    public static Task Run(Action work, CancellationToken token) => Run(() =>
    {
        work();
        return true;
    }, token);
}
