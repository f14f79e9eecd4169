// The fields of an object live until nothing can reach it, even if it is part of a cycle.
using System;

class Node
{
    public int Value;
    public Node Next;
}

class Program
{
    static void Main()
    {
        var first = new Node { Value = 1 };
        first.Next = new Node { Value = 2, Next = first };
        Node second = first.Next;

        first = null; // both nodes can still be reached through second
        Console.WriteLine(second.Next.Value);

        second = null; // the fields of both end here
        Console.WriteLine("done");
    }
}
