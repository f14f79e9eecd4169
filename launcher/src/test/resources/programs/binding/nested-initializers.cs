// A nested initializer fills the object that a member already holds.
var order = new Order { Lines = { 1, 2 }, Notes = { ["a"] = { "x", "y" }, ["b"] = new() { "z" } }, Size = { Width = 4 } };
Console.WriteLine($"{order.Lines.Count} {order.Notes["a"].Count} {order.Notes["b"][0]} {order.Size.Width}");

struct Size
{
    public int Width;
}

class Order
{
    public List<int> Lines { get; } = new();
    public Dictionary<string, List<string>> Notes = new() { ["a"] = new() };
    public Size Size;
}
