// A program's own List, Task, Math and extension methods win over the library's, which goes on using its own.
namespace Course;

class List<T> : IEnumerable<T>
{
    private readonly System.Collections.Generic.List<T> items = new();
    public void Add(T item) => items.Insert(0, item);
    public IEnumerator<T> GetEnumerator() => items.GetEnumerator();
    System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
}
record Task(string Title, Action Action);
enum Action { Open, Close }
static class Math { public static int Max(int a, int b) => -1; }
class StringBuilder { }
class Type { }
class EqualityComparer<T> { }
interface IComparable { int Rank { get; } }
class Queue { public override string ToString() => "own queue"; }
static class Extensions
{
    public static string First<T>(this IEnumerable<T> items) => "own First";
    public static int Sum(this IEnumerable<string> items) => items.Count();
}
class Animal { public virtual Animal Copy() => new Animal(); public virtual object Tag => 1; }
class Cat : Animal { public override Animal Copy() => new Cat(); }

static class Program
{
    static void Main()
    {
        var numbers = new List<int> { 1, 2, 3 };
        Console.WriteLine(string.Join(",", numbers.ToList()) + " " + numbers.First() + " " + numbers.Sum() + " " + new[] { "a" }.Sum());
        Action<int> print = n => Console.WriteLine(n + " " + System.Math.Max(1, 2));
        print(Math.Max(1, 2));
        Console.WriteLine(new Task("t", Action.Close) + " " + (new Task("t", 0) == new Task("t", Action.Open)));
        Console.WriteLine(new Queue() + " " + new Queue<int>().Count + " " + numbers.GetType() + " " + new Cat().Copy());
        Console.WriteLine(new { Type = new Type() });
    }
}
