// Finalizers run at a collection, the derived one first, and may bring their object back.
using System.Runtime.CompilerServices;

class Base { ~Base() => Console.WriteLine("base"); }
class Phoenix : Base
{
    public static Phoenix Saved;
    ~Phoenix() { Console.WriteLine("phoenix"); Saved = this; }
}

class Program
{
    static WeakReference weak, tracking;

    [MethodImpl(MethodImplOptions.NoInlining)]
    static void Make() { var bird = new Phoenix(); weak = new WeakReference(bird); tracking = new WeakReference(bird, true); }

    static void Collect()
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
        Console.WriteLine($"{weak.IsAlive} {tracking.IsAlive} {Phoenix.Saved != null}");
    }

    static void Main()
    {
        Make();
        Collect();
        Phoenix.Saved = null;
        Collect();
    }
}
