using System;

public class Node<T>
{
    public T Data { get; set; }
    public Node<T> Next { get; internal set; }
    public Node<T> Previous { get; internal set; }
}

public class CircleList<T> where T : IEquatable<T>
{
    Node<T> head;
    public uint Length { get; private set; } = 0;

    public Node<T> Append(T data)
    {
        var node = new Node<T>() { Data = data };
        if (head == null) head = node.Next = node.Previous = node;
        else
        {
            node.Previous = head.Previous;
            node.Next = head;
            head.Previous = head.Previous.Next = node;
        }
        ++Length;
        return node;
    }

    public Node<T> Find(T data)
    {
        Node<T> at = head;
        for (uint i = 0; i < Length; i++, at = at.Next) if (at.Data.Equals(data)) return at;
        return default(Node<T>);
    }

    public T Unlink(Node<T> node)
    {
        node.Previous.Next = node.Next;
        node.Next.Previous = node.Previous;
        if (ReferenceEquals(node, head)) head = node.Next;
        Length--;
        return node.Data;
    }
}

class Josephus
{
    static void Main()
    {
        var circle = new CircleList<string>();
        foreach (var name in "Ann Bob Cy Di Ed Flo Gus".Split(' ')) circle.Append(name);
        Node<string> at = circle.Find("Ann");
        while (circle.Length > 0)
        {
            at = at.Next.Next;
            Console.Write(circle.Unlink(at) + (circle.Length > 1 ? ", " : circle.Length == 1 ? " and last " : Environment.NewLine));
            at = at.Next;
        }
        Console.WriteLine(circle.Find("Ann")?.Data ?? "nobody left");
        Console.WriteLine(circle.Length - 1);
    }
}
