// A shared closure holds this when any of its lambdas uses it.
class Program
{
    int field;
    Func<int> Shared() { int local = 1; Func<int> other = () => local + field; return () => local; }
    Func<int> OnlyThis() { int plain = 1; return () => field; }
    Func<int> Neither() { int own = 1; return () => own; }
    static void Main()
    {
        var kept = new Program().Shared();
        Console.WriteLine("shared");
        kept = new Program().OnlyThis();
        Console.WriteLine("this");
        kept = new Program().Neither();
        Console.WriteLine("neither");
    }
}
