// A captured variable of an iterator can outlast it; the others cannot.
class Program
{
    static IEnumerable<Func<int>> Makers(int seed) { int plain = 0, shared = 1; yield return () => shared; yield return () => seed; }
    static void Main()
    {
        Func<int> kept = Makers(1).First();
        Console.WriteLine("first");
        kept = null;
        Console.WriteLine("dropped");
        foreach (var maker in Makers(2)) { kept = maker; }
        Console.WriteLine("finished");
    }
}
