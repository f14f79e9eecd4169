// Nothing hidden keeps an object past the statement that used it.
class Item
{
    public int Mass = 1;
    public Item Self => this;

    static Item Make() => new Item();
    static int Sum(Item a, Item b) => a.Mass + b.Mass;

    static void Main()
    {
        Sum(Make(), Make().Self);
        Console.WriteLine("call");
        if (Make() is { Mass: 1 } and not null) Console.WriteLine("pattern");
        switch (Make().Mass) { case 1: Console.WriteLine("switch"); break; }
        foreach (var each in new List<Item> { Make() }) { }
        Console.WriteLine("foreach");
        Make().Mass += Make()?.Mass ?? 0;
        Console.WriteLine("compound");
        try { throw new Exception("", null) { Data = { [0] = Make() } }; } catch { }
        Console.WriteLine("caught");
        new[] { 1, 2 }.Select(n => Make()).Where(item => item.Mass > 0).Count();
        Console.WriteLine("query");
        Task.Run(Make).Wait();
        Console.WriteLine("task");
    }
}
