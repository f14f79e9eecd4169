using System.Collections;

namespace System.Linq;

// A query that can answer some questions without running every lambda on every item. Which ones it skips can be seen,
// so each operator takes the shortcuts that .NET 10's takes, and has the name that .NET prints for it. As there, a
// query is its own first enumerator.
internal abstract class Query<T> : IEnumerable<T>, IEnumerator<T>
{
    protected const int Unused = 0, Ready = 1, Running = 2, Done = -1;

    private readonly int maker = ThreadNumber();
    protected int state;
    [Item] protected T current;

    public T Current => current;
    object IEnumerator.Current => current;

    public IEnumerator<T> GetEnumerator()
    {
        Query<T> enumerator = maker == ThreadNumber() && state == Unused ? this : Copy();
        enumerator.state = Ready;
        return enumerator;
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    void IEnumerator.Reset() => throw new NotSupportedException();
    public abstract bool MoveNext();

    public virtual void Dispose()
    {
        current = default;
        state = Done;
    }

    // The same query, not yet enumerated.
    protected abstract Query<T> Copy();

    protected bool Yield(T item)
    {
        current = item;
        return true;
    }

    protected bool Finish()
    {
        Dispose();
        return false;
    }

    public virtual IEnumerable<T> Where(Func<T, bool> predicate) =>
        new Enumerable.IEnumerableWhereIterator<T>(this, predicate);

    public virtual IEnumerable<TResult> Select<TResult>(Func<T, TResult> selector) =>
        new Enumerable.IteratorSelectIterator<T, TResult>(this, selector);

    // The counts are positive.
    public virtual IEnumerable<T> Skip(int count) => new Enumerable.IEnumerableSkipTakeIterator<T>(this, count, -1);
    public virtual IEnumerable<T> Take(int count) => new Enumerable.IEnumerableSkipTakeIterator<T>(this, 0, count);

    // The number of items if that is known without running anything, and otherwise -1.
    public virtual int KnownCount() => -1;

    public virtual int CountAll() => checked((int)Enumerable.LongCount(this));
    public virtual bool TryFirst(out T item) => Enumerable.WalkTo(this, 0, out item);
    public virtual bool TryLast(out T item) => Enumerable.WalkToEnd(this, out item);
    public virtual bool TryAt(int index, out T item) =>
        index == 0 ? TryFirst(out item) : Enumerable.WalkTo(this, index, out item);
    public virtual bool Contains(T value) => Enumerable.Contains(this, value, null);

    public virtual void AddTo(List<T> list)
    {
        foreach (T item in this) list.Add(item);
    }

    private static extern int ThreadNumber();
}

// A query that reads one source from the front.
internal abstract class StreamingQuery<TSource, T> : Query<T>
{
    protected readonly IEnumerable<TSource> source;
    protected IEnumerator<TSource> items;

    protected StreamingQuery(IEnumerable<TSource> source) => this.source = source;

    // Moves the source on, starting it if need be.
    protected bool Advance()
    {
        if (state == Ready)
        {
            items = source.GetEnumerator();
            state = Running;
        }
        return state == Running && items.MoveNext();
    }

    public override void Dispose()
    {
        items?.Dispose();
        items = null;
        current = default;
        state = Done;
    }
}
