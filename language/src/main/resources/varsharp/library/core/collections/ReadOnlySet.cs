namespace System.Collections.ObjectModel;

public class ReadOnlySet<T> : UnchangingSet<T>
{
    public ReadOnlySet(ISet<T> set) => Set = set ?? throw new ArgumentNullException("set");

    public static ReadOnlySet<T> Empty { get; } = new ReadOnlySet<T>(new HashSet<T>());

    [Items] protected ISet<T> Set { get; }
    public sealed override int Count => Set.Count;
    public sealed override bool Contains(T item) => Set.Contains(item);
    public IEnumerator<T> GetEnumerator() => Set.GetEnumerator();
    internal override ISet<T> AsSet() => Set;
    internal override IEnumerator<T> Enumerate() => GetEnumerator();
}
