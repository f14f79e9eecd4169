namespace System.Collections.Immutable;

// An AVL tree that is addressed by position and never changes: a change copies one path, and shares the rest. Null is
// the empty tree. Lists and sets use only the keys.
internal sealed class ImmutableNode<TKey, TValue>
{
    [Key] public readonly TKey Key;
    [Item] public readonly TValue Value;
    public readonly int Hash;
    [Before] public readonly ImmutableNode<TKey, TValue> Left;
    [After] public readonly ImmutableNode<TKey, TValue> Right;
    [Count] private readonly int count;
    private readonly int height;

    public ImmutableNode(
        TKey key, TValue value, int hash = 0, ImmutableNode<TKey, TValue> left = null,
        ImmutableNode<TKey, TValue> right = null)
    {
        Key = key;
        Value = value;
        Hash = hash;
        Left = left;
        Right = right;
        count = CountOf(left) + CountOf(right) + 1;
        height = (HeightOf(left) > HeightOf(right) ? HeightOf(left) : HeightOf(right)) + 1;
    }

    public static int CountOf(ImmutableNode<TKey, TValue> tree) => tree == null ? 0 : tree.count;

    public static ImmutableNode<TKey, TValue> Of(List<TKey> keys, int start, int end)
    {
        if (start == end) return null;
        int middle = start + (end - start) / 2;
        return new(keys[middle], default, 0, Of(keys, start, middle), Of(keys, middle + 1, end));
    }

    public ImmutableNode<TKey, TValue> At(int index)
    {
        int here = CountOf(Left);
        return index == here ? this : index < here ? Left.At(index) : Right.At(index - here - 1);
    }

    public static ImmutableNode<TKey, TValue> Insert(
        ImmutableNode<TKey, TValue> tree, int index, ImmutableNode<TKey, TValue> leaf)
    {
        if (tree == null) return leaf;
        int here = CountOf(tree.Left);
        return index <= here
            ? tree.Balanced(Insert(tree.Left, index, leaf), tree.Right)
            : tree.Balanced(tree.Left, Insert(tree.Right, index - here - 1, leaf));
    }

    public ImmutableNode<TKey, TValue> Replace(int index, TKey key, TValue value)
    {
        int here = CountOf(Left);
        if (index == here) return new(key, value, Hash, Left, Right);
        return index < here
            ? Over(Left.Replace(index, key, value), Right)
            : Over(Left, Right.Replace(index - here - 1, key, value));
    }

    public ImmutableNode<TKey, TValue> Remove(int index)
    {
        int here = CountOf(Left);
        if (index < here) return Balanced(Left.Remove(index), Right);
        if (index > here) return Balanced(Left, Right.Remove(index - here - 1));
        return Right == null ? Left : Right.At(0).Balanced(Left, Right.Remove(0));
    }

    // A key's position, or the complement of where it belongs. The order is an IComparer, or else an IEqualityComparer,
    // with which keys lie in the order of their hash codes, as they do in .NET.
    public static int Find(ImmutableNode<TKey, TValue> tree, TKey key, KeyOrder<TKey> order, out int hash)
    {
        hash = order.Hash(key);
        int index = 0;
        for (ImmutableNode<TKey, TValue> node = tree; node != null;)
        {
            int side = order.IsSorted ? order.Compare(key, node.Key) : hash <= node.Hash ? -1 : 1;
            if (side == 0) return index + CountOf(node.Left);
            if (side > 0) index += CountOf(node.Left) + 1;
            node = side < 0 ? node.Left : node.Right;
        }
        for (; !order.IsSorted && index < CountOf(tree) && tree.At(index).Hash == hash; index++)
        {
            if (order.Same(tree.At(index).Key, key)) return index;
        }
        return ~index;
    }

    public static IEnumerable<T> Walk<T>(ImmutableNode<TKey, TValue> tree, Func<ImmutableNode<TKey, TValue>, T> part)
    {
        var above = new Stack<ImmutableNode<TKey, TValue>>();
        for (ImmutableNode<TKey, TValue> node = tree; node != null || above.Count > 0; node = node.Right)
        {
            for (; node != null; node = node.Left) above.Push(node);
            node = above.Pop();
            yield return part(node);
        }
    }

    private static int HeightOf(ImmutableNode<TKey, TValue> tree) => tree == null ? 0 : tree.height;

    private ImmutableNode<TKey, TValue> Over(ImmutableNode<TKey, TValue> left, ImmutableNode<TKey, TValue> right) =>
        new(Key, Value, Hash, left, right);

    private ImmutableNode<TKey, TValue> Balanced(ImmutableNode<TKey, TValue> left, ImmutableNode<TKey, TValue> right)
    {
        if (HeightOf(left) > HeightOf(right) + 1)
        {
            if (HeightOf(left.Left) >= HeightOf(left.Right)) return left.Over(left.Left, Over(left.Right, right));
            return left.Right.Over(left.Over(left.Left, left.Right.Left), Over(left.Right.Right, right));
        }
        if (HeightOf(right) > HeightOf(left) + 1)
        {
            if (HeightOf(right.Right) >= HeightOf(right.Left)) return right.Over(Over(left, right.Left), right.Right);
            return right.Left.Over(Over(left, right.Left.Left), right.Over(right.Left.Right, right.Right));
        }
        return Over(left, right);
    }
}

// How the keys of an immutable set or dictionary are told apart: by one of the two comparers.
internal sealed class KeyOrder<T>
{
    public readonly IComparer<T> Sorting;
    public readonly IEqualityComparer<T> Equality;

    private KeyOrder(IComparer<T> sorting, IEqualityComparer<T> equality)
    {
        Sorting = sorting;
        Equality = equality;
    }

    public static KeyOrder<T> Sorted(IComparer<T> comparer) => new(comparer ?? Comparer<T>.Default, null);
    public static KeyOrder<T> Hashed(IEqualityComparer<T> comparer) =>
        new(null, comparer ?? EqualityComparer<T>.Default);

    public bool IsSorted => Sorting != null;
    public int Compare(T x, T y) => Sorting.Compare(x, y);
    public bool Same(T x, T y) => Equality.Equals(x, y);
    public int Hash(T key) => IsSorted || key == null ? 0 : Equality.GetHashCode(key);
    public bool IsLike(KeyOrder<T> other) => Sorting == other.Sorting && Equality == other.Equality;
}
