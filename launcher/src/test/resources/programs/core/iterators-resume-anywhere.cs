// An iterator resumes inside any statement, and each enumeration starts from the original arguments.
struct Counter
{
    public int Next;
    public IEnumerable<int> Two() { yield return Next++; yield return Next++; }
}

class Program
{
    static IEnumerable<string> Walk(int n)
    {
    again:
        switch (n % 3)
        {
            case 0: yield return "zero"; goto case 2;
            case 1: if (n > 3) yield return "big"; else yield return "small"; break;
            case 2: foreach (char c in "ab") using (new Note(c)) yield return c.ToString(); break;
        }
        if (n-- > 1) goto again;
        do { int local = n; Func<int> read = () => local++; yield return read() + "" + read(); } while (++n < 2);
    }

    class Note : IDisposable
    {
        readonly char name;
        public Note(char name) => this.name = name;
        public void Dispose() => Console.Write($"[{name}]");
    }

    static IEnumerator<T> Twice<T>(T item) { yield return item; yield return item; }

    static void Main()
    {
        var walk = Walk(4);
        Console.WriteLine(string.Join(" ", walk));
        Console.WriteLine(string.Join(" ", walk.Take(3)));
        Console.WriteLine(walk);
        var counter = new Counter { Next = 5 };
        var two = counter.Two();
        counter.Next = 50;
        Console.WriteLine(string.Join(",", two) + " " + string.Join(",", two) + " " + counter.Next);
        var twice = Twice((1, "a"));
        Console.WriteLine($"{twice.Current} {twice.MoveNext()} {twice.Current} {twice.MoveNext()} {twice.MoveNext()} {twice.MoveNext()}");
    }
}
