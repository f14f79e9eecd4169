namespace System.Collections.Generic;

// The AVL tree under SortedSet and SortedDictionary.
internal sealed class SortedTree<TKey, TValue>
{
    internal sealed class Node
    {
        [Key] public TKey Key;
        [Item] public TValue Value;
        [Before] public Node Left;
        [After] public Node Right;
        public int Height = 1;
    }

    // Null for the default comparer.
    public readonly IComparer<TKey> Comparer;
    [Count] public int Count;
    public int Version;
    [Items] private Node root;

    public SortedTree(IComparer<TKey> comparer) => Comparer = comparer;

    public int Compare(TKey x, TKey y) => Comparing.Compare(Comparer, x, y);

    public Node Find(TKey key)
    {
        Node node = root;
        while (node != null)
        {
            int order = Compare(key, node.Key);
            if (order == 0) break;
            node = order < 0 ? node.Left : node.Right;
        }
        return node;
    }

    // The first node of a walk, ascending or descending.
    public Node End(bool ascending)
    {
        Node node = root;
        while (node != null && (ascending ? node.Left : node.Right) != null) node = ascending ? node.Left : node.Right;
        return node;
    }

    // The first node of a walk that is at the key or past it.
    public Node Nearest(TKey key, bool ascending)
    {
        Node nearest = null;
        for (Node node = root; node != null;)
        {
            int order = Compare(key, node.Key);
            if (order == 0) return node;
            if (order < 0 == ascending) nearest = node;
            node = order < 0 ? node.Left : node.Right;
        }
        return nearest;
    }

    public bool Add(TKey key, TValue value)
    {
        int before = Count;
        root = Add(root, key, value);
        Version++;
        return Count > before;
    }

    public bool Remove(TKey key)
    {
        int before = Count;
        root = Remove(root, key);
        Version++;
        return Count < before;
    }

    public void Clear()
    {
        root = null;
        Count = 0;
        Version++;
    }

    // Walks on from a node of the tree, or from an end when that is null.
    public IEnumerable<Node> Walk(bool ascending, Node start = null)
    {
        int expected = Version;
        var pending = new Stack<Node>();
        Node node = root;
        while (start != null && node != null)
        {
            int order = Compare(start.Key, node.Key);
            if (order == 0 || order < 0 == ascending) pending.Push(node);
            node = order == 0 ? null : order < 0 ? node.Left : node.Right;
        }
        while (node != null || pending.Count > 0)
        {
            for (; node != null; node = ascending ? node.Left : node.Right) pending.Push(node);
            node = pending.Pop();
            yield return node;
            Require.SameVersion(expected, Version);
            node = ascending ? node.Right : node.Left;
        }
    }

    private Node Add(Node node, TKey key, TValue value)
    {
        if (node == null)
        {
            Count++;
            return new Node { Key = key, Value = value };
        }
        int order = Compare(key, node.Key);
        if (order < 0) node.Left = Add(node.Left, key, value);
        if (order > 0) node.Right = Add(node.Right, key, value);
        return Balance(node);
    }

    private Node Remove(Node node, TKey key)
    {
        if (node == null) return null;
        int order = Compare(key, node.Key);
        if (order < 0) node.Left = Remove(node.Left, key);
        else if (order > 0) node.Right = Remove(node.Right, key);
        else
        {
            Count--;
            if (node.Left == null || node.Right == null) return node.Left ?? node.Right;
            node.Right = MoveLeastInto(node, node.Right);
        }
        return Balance(node);
    }

    private static Node MoveLeastInto(Node target, Node node)
    {
        if (node.Left != null)
        {
            node.Left = MoveLeastInto(target, node.Left);
            return Balance(node);
        }
        target.Key = node.Key;
        target.Value = node.Value;
        return node.Right;
    }

    private static Node Balance(Node node)
    {
        if (Lean(node) > 1)
        {
            if (Lean(node.Left) < 0) node.Left = RaiseRight(node.Left);
            return RaiseLeft(node);
        }
        if (Lean(node) < -1)
        {
            if (Lean(node.Right) > 0) node.Right = RaiseLeft(node.Right);
            return RaiseRight(node);
        }
        return Measured(node);
    }

    private static Node RaiseLeft(Node node)
    {
        Node top = node.Left;
        node.Left = top.Right;
        top.Right = Measured(node);
        return Measured(top);
    }

    private static Node RaiseRight(Node node)
    {
        Node top = node.Right;
        node.Right = top.Left;
        top.Left = Measured(node);
        return Measured(top);
    }

    private static Node Measured(Node node)
    {
        node.Height = 1 + Math.Max(HeightOf(node.Left), HeightOf(node.Right));
        return node;
    }

    private static int Lean(Node node) => HeightOf(node.Left) - HeightOf(node.Right);
    private static int HeightOf(Node node) => node == null ? 0 : node.Height;
}
