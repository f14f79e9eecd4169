// Statics exist from before their initializers, and hold what they refer to until they are cleared.
class Load { public int Kilos; }
static class Store
{
    public static readonly List<Load> items = new List<Load> { new Load() };
    public static int Count { get; set; }
    static Store() { Console.WriteLine("initialized"); }
}
struct Point { public static Point origin; public int X; }
class Program
{
    static int never;
    static void Main()
    {
        Console.WriteLine("start");
        Store.items.Clear();
        Point.origin.X = 1;
        Console.WriteLine("cleared");
    }
}
