// Each enumeration has its own locals, which end when it finishes or is disposed.
class Program
{
    static IEnumerable<int> Count(int limit) { for (int at = 0; at < limit; at++) yield return at; }
    static void Main()
    {
        var numbers = Count(1);
        IEnumerator<int> a = numbers.GetEnumerator(), b = numbers.GetEnumerator();
        a.MoveNext();
        b.MoveNext();
        Console.WriteLine("both");
        a.MoveNext();
        Console.WriteLine("one");
        b.Dispose();
        Console.WriteLine("none");
    }
}
