namespace System.Collections;

// The enumerator of a collection from before generics: it has no Current outside the items, and is not disposable.
internal sealed class StrictEnumerator : IEnumerator
{
    private readonly IEnumerable source;
    private IEnumerator items;
    private int position;
    private bool isOnItem;

    public StrictEnumerator(IEnumerable source)
    {
        this.source = source;
        Reset();
    }

    public object Current => isOnItem ? items.Current : throw ArrayInterfaces.NoCurrent(position);

    public bool MoveNext()
    {
        position++;
        return isOnItem = items.MoveNext();
    }

    public void Reset()
    {
        items = source.GetEnumerator();
        position = -1;
        isOnItem = false;
    }
}
