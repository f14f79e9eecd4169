// A query holds its lambdas until it is dropped; a finished one holds nothing.
class Program
{
    static IEnumerable<int> Deferred(int floor) => Enumerable.Range(0, 3).Where(n => n > floor);
    static List<int> Eager(int roof) => Enumerable.Range(0, 3).Where(m => m < roof).ToList();
    static void Main()
    {
        var query = Deferred(1);
        var list = Eager(1);
        query.Count();
        Console.WriteLine("kept");
        query = null;
        Console.WriteLine("dropped");
    }
}
