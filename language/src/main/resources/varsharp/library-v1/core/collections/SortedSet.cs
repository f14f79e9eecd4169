using System.Linq;

namespace System.Collections.Generic;

public class SortedSet<T> : SetOperations<T>
{
    [Keys] private readonly SortedTree<T, bool> tree;

    // A view shares its tree, and sees only the items within its bounds.
    private readonly bool isView;
    private readonly T lower;
    private readonly T upper;

    public SortedSet() => tree = new SortedTree<T, bool>(null);
    public SortedSet(IComparer<T> comparer) => tree = new SortedTree<T, bool>(comparer);

    public SortedSet(IEnumerable<T> collection, IComparer<T> comparer = null) : this(comparer)
    {
        Require.NotNull(collection, "collection");
        UnionWith(collection);
    }

    private SortedSet(SortedTree<T, bool> tree, T lower, T upper)
    {
        this.tree = tree;
        this.lower = lower;
        this.upper = upper;
        isView = true;
    }

    public sealed override int Count => isView ? Walk(true).Count() : tree.Count;
    public IComparer<T> Comparer => tree.Comparer ?? Comparer<T>.Default;
    public T Min => KeyOf(End(true));
    public T Max => KeyOf(End(false));

    public sealed override bool Add(T item) =>
        InView(item) ? tree.Add(item, true) : throw new ArgumentOutOfRangeException("item");

    public sealed override bool Remove(T item) => InView(item) && tree.Remove(item);
    public sealed override bool Contains(T item) => InView(item) && tree.Find(item) != null;

    public bool TryGetValue(T equalValue, out T actualValue)
    {
        var node = InView(equalValue) ? tree.Find(equalValue) : null;
        actualValue = KeyOf(node);
        return node != null;
    }

    public sealed override void Clear()
    {
        if (isView) RemoveWhere(item => true);
        else tree.Clear();
    }

    public SortedSet<T> GetViewBetween(T lowerValue, T upperValue)
    {
        if (tree.Compare(lowerValue, upperValue) > 0)
        {
            throw new ArgumentException("Must be less than or equal to upperValue.", "lowerValue");
        }
        if (!InView(lowerValue)) throw new ArgumentOutOfRangeException("lowerValue");
        if (!InView(upperValue)) throw new ArgumentOutOfRangeException("upperValue");
        return new SortedSet<T>(tree, lowerValue, upperValue);
    }

    public IEnumerable<T> Reverse() => Walk(false);
    public Enumerator GetEnumerator() => new Enumerator(Walk(true));

    internal override SetOperations<T> Like(IEnumerable<T> items) => new SortedSet<T>(items, tree.Comparer);
    internal override IEnumerator<T> Enumerate() => GetEnumerator();

    private IEnumerable<T> Walk(bool ascending)
    {
        var start = End(ascending);
        if (start == null) yield break;
        foreach (var node in tree.Walk(ascending, isView ? start : null))
        {
            if (!InView(node.Key)) yield break;
            yield return node.Key;
        }
    }

    private SortedTree<T, bool>.Node End(bool ascending)
    {
        var node = isView ? tree.Nearest(ascending ? lower : upper, ascending) : tree.End(ascending);
        return node != null && InView(node.Key) ? node : null;
    }

    private bool InView(T item) => !isView || (tree.Compare(lower, item) <= 0 && tree.Compare(item, upper) <= 0);
    private static T KeyOf(SortedTree<T, bool>.Node node) => node == null ? default(T) : node.Key;

    public readonly struct Enumerator : IEnumerator<T>
    {
        private readonly IEnumerator<T> walk;

        internal Enumerator(IEnumerable<T> items) => walk = items.GetEnumerator();

        public T Current => walk.Current;
        object IEnumerator.Current => Current;
        public bool MoveNext() => walk.MoveNext();
        void IEnumerator.Reset() => walk.Reset();
        public void Dispose() => walk.Dispose();
    }
}
