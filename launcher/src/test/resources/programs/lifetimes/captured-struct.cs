// A captured struct's fields, and what they hold, last with it.
class Load { public int Kilos; }
struct Crate { public Load Cargo; }
class Program
{
    static Func<int> Make() { var crate = new Crate { Cargo = new Load() }; return () => crate.Cargo.Kilos; }
    static void Main()
    {
        var weigh = Make();
        Console.WriteLine("kept");
        weigh = null;
        Crate? maybe = new Crate { Cargo = new Load() };
        var tuple = (1, new Load());
        Console.WriteLine("wrapped");
        maybe = null;
        tuple = default;
        Console.WriteLine("dropped");
    }
}
