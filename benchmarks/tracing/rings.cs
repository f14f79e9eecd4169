// Keeps a ring of nodes alive while it replaces them one by one. Each node is in a cycle with its neighbours and holds
// a lambda, so every replacement kills a cycle and a captured variable.
class Node
{
    public Node Next, Previous;
    public Func<int> Weight;
}

class Program
{
    static Node Insert(Node before, int weight)
    {
        var node = new Node { Next = before.Next, Previous = before };
        node.Weight = () => node.Next == node ? 0 : weight;
        before.Next = node.Next.Previous = node;
        return node;
    }

    static void Main(string[] args)
    {
        int size = int.Parse(args[0]), replacements = int.Parse(args[1]);
        var at = new Node { Weight = () => 0 };
        at.Next = at.Previous = at;
        for (int i = 1; i < size; i++) at = Insert(at, i);

        long total = 0;
        for (int i = 0; i < replacements; i++)
        {
            total += at.Next.Weight();
            at.Next = at.Next.Next;
            at = Insert(at, i);
        }
        Console.WriteLine(total);
    }
}
