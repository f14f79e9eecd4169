// A finalizer that stores this keeps the fields, and does not run twice.
class Part { public int Serial; }
class Phoenix
{
    static Phoenix saved;
    Part wing = new Part();
    ~Phoenix() { saved = this; Console.WriteLine("rising"); }
    static void Make() { new Phoenix(); }
    static void Main()
    {
        Make();
        Console.WriteLine("waiting");
        GC.Collect();
        GC.WaitForPendingFinalizers();
        Console.WriteLine("risen");
        saved = null;
        Console.WriteLine("gone");
    }
}
