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
        if (root == null) return false;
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

    // A place in a walk. Its copies share the nodes still to visit, as those of .NET's enumerators do.
    internal struct Cursor
    {
        private readonly SortedTree<TKey, TValue> tree;
        private readonly Stack<Node> pending;
        private readonly bool ascending;
        private readonly int version;

        // Starts at a node of the tree, or at an end when that is null.
        public Cursor(SortedTree<TKey, TValue> tree, bool ascending = true, Node start = null)
        {
            this.tree = tree;
            this.ascending = ascending;
            version = tree.Version;
            pending = new Stack<Node>();
            Current = null;
            if (start == null) Descend(tree.root);
            for (Node node = start == null ? null : tree.root; node != null;)
            {
                int order = tree.Compare(start.Key, node.Key);
                if (order == 0 || order < 0 == ascending) pending.Push(node);
                node = order == 0 ? null : order < 0 ? node.Left : node.Right;
            }
        }

        // Null before the first node and after the last.
        public Node Current { get; private set; }
        public TKey Key => Current == null ? default : Current.Key;
        public TValue Value => Current == null ? default : Current.Value;

        public bool MoveNext()
        {
            Require.SameVersion(version, tree.Version);
            Current = pending.Count == 0 ? null : pending.Pop();
            if (Current != null) Descend(ascending ? Current.Right : Current.Left);
            return Current != null;
        }

        public bool Stop()
        {
            pending.Clear();
            return MoveNext();
        }

        public void Reset() => this = new Cursor(tree);

        private void Descend(Node node)
        {
            for (; node != null; node = ascending ? node.Left : node.Right) pending.Push(node);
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
