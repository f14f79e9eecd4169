class Noisy { ~Noisy() => Console.WriteLine("finalized"); }
class Program
{
    static void Drop() => new Noisy();
    static void Main()
    {
        Drop();
        GC.Collect();
        Console.WriteLine("collected");
        GC.WaitForPendingFinalizers();
    }
}
