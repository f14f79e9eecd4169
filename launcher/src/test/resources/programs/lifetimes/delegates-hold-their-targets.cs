// A method group holds its receiver, and removing it from a chain lets it go.
class Worker { public int Done; public void Work() { Done++; } }
class Program
{
    static void Main()
    {
        Action first = new Worker().Work;
        Action chain = first + new Worker().Work;
        Console.WriteLine("two");
        chain -= first;
        first = null;
        Console.WriteLine("one");
        chain = null;
        var lazy = new Lazy<int>(Factory());
        Console.WriteLine("lazy");
        _ = lazy.Value;
        Console.WriteLine("forced");
        var list = new List<Worker> { new Worker(), new Worker() };
        foreach (var worker in list) { }
        list.Sort((a, b) => 0);
        list = null;
        Console.WriteLine("none");
    }
    static Func<int> Factory() { int input = 1; return () => input; }
}
