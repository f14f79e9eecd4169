using System.Collections;

namespace System.Runtime.CompilerServices;

// The first enumerator of a sequence is the sequence itself, on the thread that made it, as with Roslyn's iterators.
internal abstract class Iterator<T> : Resumable<T>, IEnumerable<T>, IEnumerator<T>
{
    private readonly int maker = CallingThread.Id();
    private bool taken;

    public T Current => current;

    object IEnumerator.Current => current;

    public IEnumerator<T> GetEnumerator()
    {
        Iterator<T> enumerator = maker != CallingThread.Id() || taken ? (Iterator<T>)Restart() : this;
        enumerator.taken = true;
        return enumerator;
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public void Reset() => throw new NotSupportedException();

    public void Dispose()
    {
        disposing = true;
        MoveNext();
    }
}

internal static class CallingThread
{
    public static extern int Id();
}
