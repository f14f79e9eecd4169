// An object that its finalizer stores somewhere has not ended.
class Phoenix
{
    static Phoenix nest;
    int feathers = 3;
    ~Phoenix() { nest = this; }

    static void Hatch() { new Phoenix(); }
    static void Count() { Console.WriteLine("back with " + nest.feathers); }

    static void Main()
    {
        Hatch();
        GC.Collect();
        GC.WaitForPendingFinalizers();
        Count();
        nest = null;
        Console.WriteLine("gone");
    }
}
