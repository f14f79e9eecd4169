// Each closed type has its own statics, made before its initializers run.
class Cache<T>
{
    public static int hits = Announce();
    public static T last;
    static Cache() { }
    static int Announce() { Console.WriteLine("init " + typeof(T).Name); return 5; }
}
class Never { public static int untouched = 1; static Never() { } }
class Program
{
    static void Main()
    {
        Console.WriteLine("start");
        Cache<int>.hits++;
        Cache<string>.hits++;
        Cache<int>.hits++;
        Console.WriteLine("end");
    }
}
