// A weak reference is no root, and a span is one.
class Load { public int Kilos; }
record Person(string Name, int Age);
class Program
{
    static void Main()
    {
        var load = new Load();
        var weak = new WeakReference(load);
        load = null;
        Console.WriteLine("weak");
        var person = new Person("a", 1);
        person = person with { Age = 2 };
        var shape = new { Sides = 3 };
        Console.WriteLine("copied");
        { Span<int> window = new int[3].AsSpan(1); Console.WriteLine("span"); }
        Console.WriteLine("end");
    }
}
