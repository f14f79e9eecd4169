// Delegates of virtual, base, struct, extension, generic, library and local functions, and their equality.
struct Tally { public int Count; public int Bump() => ++Count; }
class Base { public virtual string Name() => "base"; }
class Derived : Base { public override string Name() => "derived"; public Func<string> Parent() => base.Name; }
static class Extensions { public static string Twice(this string text) => text + text; }
delegate void Change(Tally copy, ref Tally original);

class Program
{
    static T Same<T>(T value) => value;

    static void Main()
    {
        Base item = new Derived();
        Func<string> name = item.Name, twice = "ab".Twice, text = 5.ToString, upper = "x".ToUpper;
        Func<double, double> root = Math.Sqrt;
        Func<int, int> same = Same;
        Func<int> bump = new Tally().Bump;
        bump();
        Console.WriteLine($"{name()} {new Derived().Parent()()} {twice()} {text()} {upper()} {root(9)} {same(4)} {bump()} {new Func<string>(name)()}");
        Console.WriteLine($"{name == item.Name} {name == new Derived().Name} {same == Same} {name == new Func<string>(name)}");
        Change change = (Tally copy, ref Tally original) => { Console.Write(copy.Bump()); original.Bump(); };
        var tally = new Tally();
        (change + change + change - change)(tally, ref tally);
        Console.WriteLine(tally.Count);
        int offset = 1;
        string Describe<T>(T value) { Func<string> inner = () => $"{typeof(T).Name}:{value}:{offset++}"; return inner(); }
        Func<long, string> describe = Describe;
        Console.WriteLine(Describe("s") + " " + describe(2) + " " + offset);
        IList<int> numbers = new[] { 1, 2 };
        Func<int, int> indexOf = numbers.IndexOf;
        Console.WriteLine(indexOf(2));
    }
}
