// A local function extends a variable only when it becomes a delegate that survives.
class Program
{
    static void Direct() { int near = 0; void Add(int by) { near += by; Console.WriteLine("adding"); } Add(1); }
    static Action Escape() { int far = 0; void Add() { far++; } return Add; }
    static IEnumerable<int> Lazy() { int seed = 4; IEnumerable<int> Go() { yield return seed; } return Go(); }
    static void Main()
    {
        Direct();
        var kept = Escape();
        var items = Lazy();
        Console.WriteLine("kept");
        kept = null;
        items = null;
        Console.WriteLine("dropped");
    }
}
