// A suspended iterator's locals end when the iterator is dropped, though its finally block never runs.
var numbers = Count().GetEnumerator();
numbers.MoveNext();
Console.WriteLine("suspended");
numbers = null;
Console.WriteLine("dropped");

static IEnumerable<int> Count()
{
    int next = 0;
    try { while (true) yield return next++; }
    finally { Console.WriteLine("disposed"); }
}
