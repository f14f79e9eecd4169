// Without a pending finalizer an object ends at once; one registered again waits again.
class Quiet { int calm; ~Quiet() { } }
class Twice
{
    int lives = 2;
    ~Twice() { if (--lives > 0) GC.ReRegisterForFinalize(this); }
    static void Main()
    {
        var quiet = new Quiet();
        GC.SuppressFinalize(quiet);
        quiet = null;
        new Twice();
        Console.WriteLine("dropped");
        GC.Collect();
        GC.WaitForPendingFinalizers();
        Console.WriteLine("first");
        GC.Collect();
        GC.WaitForPendingFinalizers();
        Console.WriteLine("second");
    }
}
