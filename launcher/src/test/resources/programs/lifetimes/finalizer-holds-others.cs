// What a finalizable object or a closure in it holds lasts until the finalizer has run.
class Part { public int Serial; }
class Owner : IDisposable
{
    public Part part = new Part();
    public Owner peer;
    ~Owner() { Console.WriteLine("finalizing"); }
    public void Dispose() { GC.SuppressFinalize(this); }
}
class Program
{
    static void Make() { var a = new Owner(); a.peer = new Owner { peer = a }; using var tidy = new Owner(); }
    static void Main()
    {
        Make();
        Console.WriteLine("waiting");
        GC.Collect();
        GC.WaitForPendingFinalizers();
        Console.WriteLine("collected");
    }
}
