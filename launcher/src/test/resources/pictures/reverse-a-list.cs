class Node
{
    public int Value;
    public Node Next;
}

class Program
{
    static Node Reverse(Node head)
    {
        Node previous = null;
        while (head != null)
        {
            Node next = head.Next;
            head.Next = previous;
            previous = head;
            head = next;
        }
        return previous;
    }

    static void Main()
    {
        Node list = null;
        for (int i = 4; i > 0; i--)
            list = new Node { Value = i, Next = list };
        list = Reverse(list);
        Console.WriteLine(list.Value);
    }
}
