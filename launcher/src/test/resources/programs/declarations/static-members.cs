// Static state of generic, nested and partial types, and constants that refer to each other across types.
class Cache<T>
{
    public static int Hits = Log("Cache<" + typeof(T).Name + ">");
    static Cache() { }
    static int Log(string text) { Console.WriteLine(text); return 0; }
    public class Entry<U> { public static string Tag { get; set; } = typeof(T).Name + typeof(U).Name; }
    public enum Mode { Off, On }
    public delegate T Maker();
}
class Sub : Cache<char> { }
static class Units
{
    public const long Mega = Kilo * Sizes.Factor, Kilo = 1 << 10;
    public const string Label = "x" + nameof(Mega);
    public const decimal Rate = 1.50m;
    public const Sizes.Kind Default = Sizes.Kind.Both;
    public const object Nothing = null;
}
class Sizes
{
    public const int Factor = (int)Units.Kilo;
    [Flags] public enum Kind : uint { None, Wide = 1, Tall = Wide << 1, Both = Wide | Tall, Top = 0x8000_0000, After }
    public enum Signed : sbyte { Low = -2, Next, Zero }
    public enum Huge : long { Big = int.MaxValue, Bigger }
}
interface IHasState
{
    static int created = 40;
    static int Next() => ++created;
}
struct Options
{
    public int Depth;
    public static string Describe(Options options = default, Sizes.Kind? kind = Sizes.Kind.Tall, double scale = 2,
        decimal rate = Units.Rate, string label = Units.Label, long? none = null, char mark = '!') =>
        $"{options.Depth} {kind} {scale} {rate} {label} {none}{mark}";
}
class Program
{
    static event EventHandler<string> Logged = delegate { Console.WriteLine("first"); };

    static void Main()
    {
        Cache<int>.Hits++;
        Sub.Hits += 5;
        Console.WriteLine($"{Cache<int>.Hits} {Cache<char>.Hits} {Cache<int>.Entry<bool>.Tag} {Sub.Entry<long>.Tag}");
        Console.WriteLine(typeof(Cache<int>.Mode) + " " + Sub.Mode.On + " " + typeof(Cache<>.Entry<>) + " " + typeof(Sub.Maker).Name);
        Console.WriteLine($"{Units.Mega} {Units.Default} {(uint)Sizes.Kind.After} {(int)Sizes.Signed.Zero} {(long)Sizes.Huge.Bigger}");
        Console.WriteLine(IHasState.Next() + " " + Options.Describe());
        Logged += (_, text) => Console.WriteLine(text);
        Logged(null, "second");
    }
}
