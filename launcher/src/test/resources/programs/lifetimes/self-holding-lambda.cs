// A lambda that only its own closure holds is not reachable.
class Program
{
    static void Work()
    {
        Func<int, int> fact = null;
        fact = n => n < 2 ? 1 : n * fact(n - 1);
        fact(3);
    }
    static Action held;
    static void Throws() { int saved = 1; held = () => saved++; throw new Exception(); }
    static void Main()
    {
        Work();
        try { Throws(); } catch { }
        Console.WriteLine("after");
        held = () => { };
        { int running = 0; held = () => { held = null; Console.WriteLine("running"); running++; }; }
        held();
        Console.WriteLine("ran");
    }
}
