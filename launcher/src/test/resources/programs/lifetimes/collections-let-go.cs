// A collection holds exactly what it contains.
class Item { public int Id; }
class Program
{
    static void Main()
    {
        var list = new List<Item> { new Item(), new Item(), new Item() };
        list.RemoveAt(2);
        list.RemoveAll(item => item == list[0]);
        Console.WriteLine("list");
        list.Clear();
        var map = new Dictionary<Item, Item> { [new Item()] = new Item() };
        Console.WriteLine("map");
        map.Remove(map.Keys.First());
        var queue = new Queue<Item>(); queue.Enqueue(new Item()); queue.Dequeue();
        var stack = new Stack<Item>(); stack.Push(new Item()); stack.Pop();
        var set = new HashSet<Item> { new Item() }; set.Remove(set.First());
        var chain = new LinkedList<Item>(); chain.AddLast(new Item()); chain.AddLast((Item)null); chain.RemoveFirst();
        var sorted = new SortedDictionary<int, Item> { [1] = new Item(), [2] = null }; sorted.Remove(1);
        var ranked = new SortedList<int, Item> { [1] = new Item() }; ranked.Remove(1);
        var safe = new System.Collections.Concurrent.ConcurrentQueue<Item>(); safe.Enqueue(new Item()); safe.TryDequeue(out _);
        var heap = new PriorityQueue<Item, int>(); heap.Enqueue(new Item(), 1); heap.Dequeue();
        list.Add(new Item()); list.RemoveRange(0, 1);
        Console.WriteLine("emptied");
        list.Add(new Item());
        Console.WriteLine("hidden");
        var copy = list.ToArray();
        Console.WriteLine("received");
    }
}
