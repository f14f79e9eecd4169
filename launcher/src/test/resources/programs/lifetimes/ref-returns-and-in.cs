// Returned refs and in parameters name the storage itself.
class Shelf
{
    int stock;
    public ref int Stock() => ref stock;
    static ref int Larger(ref int a, ref int b) => ref a > b ? ref a : ref b;
    static void Look(in int seen) { Console.WriteLine("look"); }
    static void Main()
    {
        int low = 1, high = 2;
        ref int best = ref Larger(ref low, ref high);
        Look(in best);
        Look(low);
        {
            ref int kept = ref new Shelf().Stock();
            Console.WriteLine("kept");
            kept = ref (new int[1])[0];
            Console.WriteLine("rebound");
        }
    }
}
