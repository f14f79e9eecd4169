// A ref holds the whole closure of the variable that it names.
class Program
{
    delegate ref int Lend();
    static Lend Make() { int lent = 0, beside = 1; Action other = () => beside++; int[] unused = null; return () => { Use(ref lent); return ref (new int[1])[0]; }; }
    static Lend lend;
    static void Use(ref int target) { lend = null; Console.WriteLine("using"); }
    static void Main()
    {
        lend = Make();
        lend();
        Console.WriteLine("done");
        var items = new[] { 1, 2 };
        foreach (ref int each in items.AsSpan()) each++;
    }
}
