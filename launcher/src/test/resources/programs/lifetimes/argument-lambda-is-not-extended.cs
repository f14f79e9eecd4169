// A closure that dies with the statement that made it was not extended.
class Program
{
    static int Apply(Func<int> f) => f();
    static int Twice(int given) => Apply(() => given * 2);
    static Func<int> Make() { int brief = 1; return () => brief; }
    static void Main()
    {
        Twice(1);
        Make();
        Func<int> outer;
        { int inner = 1; outer = () => inner; }
        Console.WriteLine("end");
    }
}
