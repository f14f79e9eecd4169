namespace System.Runtime.CompilerServices;

// The base of the class that is made for each iterator and async method.
internal abstract class Resumable<T>
{
    // The item last yielded, or an async method's result.
    [Item] protected T current;

    // What the body waits for, when it has stopped at an await.
    protected INotifyCompletion awaited;

    // Makes an iterator leave its body when it is next resumed.
    protected bool disposing;

    // Runs the body until it is suspended (true) or ends (false).
    public abstract bool MoveNext();

    // An instance that has not started, with the same arguments.
    protected extern Resumable<T> Restart();
}
