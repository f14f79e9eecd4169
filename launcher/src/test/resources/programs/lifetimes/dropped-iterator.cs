// A suspended iterator's variables end when nothing reaches it, and its finally does not run.
class Load { public int Kilos; }
class Program
{
    static IEnumerable<int> Walk(Load load)
    {
        int outer = 0;
        { int first = 1; yield return first; }
        try { int second = 2; yield return second; }
        finally { Console.WriteLine("finally"); }
    }
    static void Main()
    {
        var walker = Walk(new Load()).GetEnumerator();
        Console.WriteLine("waiting");
        walker.MoveNext();
        Console.WriteLine("one");
        walker.MoveNext();
        Console.WriteLine("two");
        walker = null;
        Console.WriteLine("abandoned");
    }
}
