// Every field exists, zeroed, before any initializer; a failed constructor leaves nothing.
class Base { protected int inherited = 1; public Base() { Console.WriteLine("base"); } }
class Derived : Base
{
    int own = Say();
    public int Auto { get; set; } = 4;
    const int Limit = 3;
    static int Say() { Console.WriteLine("initializer"); return 2; }
    public Derived(int seed) { if (seed < Limit) throw new ArgumentException(); }
    static void Main()
    {
        const int Low = 1;
        try { new Derived(Low); } catch (ArgumentException) { Console.WriteLine("failed"); }
    }
}
