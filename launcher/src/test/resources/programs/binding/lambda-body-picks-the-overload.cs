// What a lambda returns, and whether its body compiles, decide between overloads.
class Program
{
    static void Run(Action action) => Console.Write("action ");
    static void Run(Func<int> function) => Console.Write("function ");
    static void Run(Func<Task> task) => Console.Write("task ");
    static void Map(Func<int, int> f) => Console.Write("int ");
    static void Map(Func<string, int> f) => Console.Write("string ");

    static void Main()
    {
        int n = 0;
        Run(() => n++);
        Run(() => { n++; });
        Run(async () => await Task.Yield());
        Map(x => x.Length);
        Map(x => x * 2);
        Console.WriteLine();
    }
}
