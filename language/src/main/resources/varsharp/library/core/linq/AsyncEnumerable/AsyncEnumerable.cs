namespace System.Linq;

// LINQ for asynchronous streams. Each of the other files in this folder is read only when a name in it is used.
public static partial class AsyncEnumerable
{
    private static IAsyncEnumerable<T> Source<T>(IAsyncEnumerable<T> source) =>
        source ?? throw new ArgumentNullException("source");
    private static Exception NoElements() => new InvalidOperationException("Sequence contains no elements");
}
