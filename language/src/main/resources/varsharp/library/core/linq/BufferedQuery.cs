namespace System.Linq;

// A query that reads all of its source before it gives the first item, and keeps it all until it is disposed.
internal abstract class BufferedQuery<T> : Query<T>
{
    protected readonly IEnumerable<T> source;
    private T[] buffer;
    private int next;
    private int end;

    protected BufferedQuery(IEnumerable<T> source) => this.source = source;

    // The source's items, of which those from start to end are the result.
    protected abstract T[] Fill(out int start, out int end);

    public override bool MoveNext()
    {
        if (state == Ready)
        {
            buffer = Fill(out int start, out int stop);
            next = start;
            end = stop;
            state = Running;
        }
        return state == Running && next < end ? Yield(buffer[next++]) : Finish();
    }

    public override void Dispose()
    {
        buffer = null;
        base.Dispose();
    }

    public override int KnownCount() => Enumerable.KnownCount(source);
    public override int CountAll() => source.Count();
    public override bool Contains(T value) => source.Contains(value);

    public override void AddTo(List<T> list)
    {
        T[] all = Fill(out int start, out int stop);
        for (int i = start; i < stop; i++) list.Add(all[i]);
    }
}
