// A box has its own copy of the fields, which can hold other objects.
class Load { public int Kilos; }
struct Crate { public Load Cargo; }
class Program
{
    static void Main()
    {
        object boxed;
        {
            var crate = new Crate { Cargo = new Load() };
            boxed = crate;
            Console.WriteLine("two copies");
        }
        Console.WriteLine("box only");
        boxed = null;
        Console.WriteLine("none");
    }
}
