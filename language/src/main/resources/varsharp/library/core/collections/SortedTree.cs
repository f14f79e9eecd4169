namespace System.Collections.Generic;

// The red-black tree under SortedSet and SortedDictionary. It is rebalanced on the way down, as .NET's is, so that a
// comparer is asked the same questions.
internal sealed class SortedTree<TKey, TValue>
{
    internal sealed class Node
    {
        [Key] public TKey Key;
        [Item] public TValue Value;
        [Before] public Node Left;
        [After] public Node Right;
        public bool IsRed = true;

        public Node Child(bool left) => left ? Left : Right;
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

    // A rotation leaves the upper ancestors out of date for a level or two, in which no other can be needed.
    public bool Add(TKey key, TValue value)
    {
        Version++;
        Node above = null, grandparent = null, parent = null;
        int order = 0;
        for (Node node = root; node != null; node = node.Child(order < 0))
        {
            order = Compare(key, node.Key);
            if (order == 0) return false;
            if (IsRed(node.Left) && IsRed(node.Right))
            {
                Paint(node, node != root, false);
                if (IsRed(parent) && Separate(node, parent, grandparent, above) == node) parent = above;
            }
            above = grandparent;
            grandparent = parent;
            parent = node;
        }
        var leaf = new Node { Key = key, Value = value, IsRed = parent != null };
        if (parent == null) root = leaf;
        else if (order < 0) parent.Left = leaf;
        else parent.Right = leaf;
        if (IsRed(parent)) Separate(leaf, parent, grandparent, above);
        Count++;
        return true;
    }

    // The last node on the way down, which is the match or the one after it, has been made red and can simply go.
    public bool Remove(TKey key)
    {
        if (root == null) return false;
        Version++;
        Node grandparent = null, parent = null, match = null;
        for (Node node = root; node != null;)
        {
            if (IsLean(node) && parent == null) node.IsRed = true;
            else if (IsLean(node)) Fatten(node, parent, grandparent);
            int order = match != null ? -1 : Compare(key, node.Key);
            if (order == 0) match = node;
            grandparent = parent;
            parent = node;
            node = node.Child(order < 0);
        }
        if (match != null)
        {
            (match.Key, match.Value) = (parent.Key, parent.Value);
            Node child = parent.Left ?? parent.Right;
            if (child != null) child.IsRed = false;
            Replace(grandparent, parent, child);
            Count--;
        }
        if (root != null) root.IsRed = false;
        return match != null;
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

    private static bool IsRed(Node node) => node != null && node.IsRed;
    private static bool IsLean(Node node) => !node.IsRed && !IsRed(node.Left) && !IsRed(node.Right);

    private static void Paint(Node node, bool red, bool childrenRed)
    {
        node.IsRed = red;
        node.Left.IsRed = node.Right.IsRed = childrenRed;
    }

    // A null parent stands for the root's place.
    private void Replace(Node parent, Node old, Node node)
    {
        if (parent == null) root = node;
        else if (parent.Left == old) parent.Left = node;
        else parent.Right = node;
    }

    // Rotates a child into its parent's place, below the node that is above both.
    private void Raise(Node child, Node parent, Node above)
    {
        if (parent.Left == child) (parent.Left, child.Right) = (child.Right, parent);
        else (parent.Right, child.Left) = (child.Left, parent);
        Replace(above, parent, child);
    }

    // Parts a red node from its red parent, and gives the one of them that is now on top.
    private Node Separate(Node node, Node parent, Node grandparent, Node above)
    {
        Node top = grandparent.Left == parent == (parent.Left == node) ? parent : node;
        if (top == node) Raise(node, parent, grandparent);
        Raise(top, grandparent, above);
        top.IsRed = false;
        grandparent.IsRed = true;
        return top;
    }

    // Makes a lean node red, by joining it with its sibling or by borrowing from that.
    private void Fatten(Node node, Node parent, Node above)
    {
        bool isLeft = parent.Left == node;
        Node sibling = parent.Child(!isLeft);
        if (sibling.IsRed)
        {
            Raise(sibling, parent, above);
            (sibling.IsRed, parent.IsRed) = (false, true);
            (above, sibling) = (sibling, parent.Child(!isLeft));
        }
        if (IsLean(sibling))
        {
            Paint(parent, false, true);
            return;
        }
        Node nephew = IsRed(sibling.Left) ? sibling.Left : sibling.Right;
        Node top = nephew == sibling.Child(isLeft) ? nephew : sibling;
        if (top == nephew) Raise(nephew, sibling, parent);
        Raise(top, parent, above);
        Paint(top, parent.IsRed, false);
        node.IsRed = true;
    }
}
