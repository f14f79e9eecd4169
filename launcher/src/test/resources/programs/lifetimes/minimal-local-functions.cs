// With minimal closures a lambda keeps what the local functions that it calls use.
class Program
{
    static Func<int> Make(int unused)
    {
        int direct = 1, indirect = 2, other = 3;
        int Helper() => indirect;
        int Other() => other + unused;
        Other();
        return () => direct + Helper();
    }
    static void Main()
    {
        var kept = Make(0);
        Console.WriteLine("kept");
    }
}
