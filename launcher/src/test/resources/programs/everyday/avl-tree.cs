using System;
using System.Collections.Generic;

class Node
{
    public int key, height = 1;
    public Node left = null, right = null;
    public Node(int d) { key = d; }
}

public class GFG
{
    static int height(Node n) { return n == null ? 0 : n.height; }
    static Node fix(Node n) { n.height = Math.Max(height(n.left), height(n.right)) + 1; return n; }
    static Node rotateRight(Node y) { Node x = y.left; y.left = x.right; x.right = fix(y); return fix(x); }
    static Node rotateLeft(Node x) { Node y = x.right; x.right = y.left; y.left = fix(x); return fix(y); }

    static Node insert(Node node, int key)
    {
        if (node == null) return (new Node(key));
        if (key < node.key) node.left = insert(node.left, key);
        else if (key > node.key) node.right = insert(node.right, key);
        else return node;
        int balance = height(fix(node).left) - height(node.right);
        if (balance > 1 && key > node.left.key) node.left = rotateLeft(node.left);
        if (balance < -1 && key < node.right.key) node.right = rotateRight(node.right);
        return balance > 1 ? rotateRight(node) : balance < -1 ? rotateLeft(node) : node;
    }

    public static void Main(String[] args)
    {
        Node root = null;
        int []keys = {10, 20, 30, 40, 50, 25, 5, 4};
        for (int i = 0; i < keys.GetLength(0); i++) root = insert(root, keys[i]);
        Queue<Tuple<Node, int>> q = new Queue<Tuple<Node, int>>();
        List<int> []levels = new List<int>[root.height];
        q.Enqueue(new Tuple<Node, int>(root, 0));
        while (q.Count != 0)
        {
            Tuple<Node, int> p = q.Peek();
            q.Dequeue();
            if (p.Item1 == null) continue;
            (levels[p.Item2] = levels[p.Item2] ?? new List<int>()).Add(p.Item1.key);
            q.Enqueue(Tuple.Create(p.Item1.left, p.Item2 + 1));
            q.Enqueue(Tuple.Create(p.Item1.right, p.Item2 + 1));
        }
        foreach(List<int> level in levels)
        {
            for (List<int>.Enumerator it = level.GetEnumerator(); it.MoveNext(); ) Console.Write(it.Current + " ");
            Console.Write("\n");
        }
        Boolean tall = root.height > (int)(Math.Log(keys.Length) / Math.Log(2));
        Console.Write(tall);
    }
}
