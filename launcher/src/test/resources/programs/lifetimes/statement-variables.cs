// Variables declared by using, switch, patterns and out var have the scope that the language gives them.
class Door : IDisposable { public int Width; public void Dispose() { Console.WriteLine("closing"); } }
class Program
{
    static void Main()
    {
        Console.WriteLine("start");
        using (var door = new Door()) { int within = 1; Console.WriteLine("open"); }
        object thing = 3;
        if (thing is int number && int.TryParse("4", out var parsed)) Console.WriteLine("matched");
        switch (thing)
        {
            case string text: int shared = 1; break;
            case int whole: shared = 2; Console.WriteLine("section"); break;
        }
        int n = 0;
        while (int.TryParse(n++ < 2 ? "1" : "x", out int each)) { }
        Console.WriteLine("end");
    }
}
