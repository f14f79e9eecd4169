// Records in the shapes that programs give them: expression trees, generic bases, structs and explicit members.
using System.Text;

Expr sum = new Add(new Num(1), new Neg(new Num(2)));
Console.WriteLine(sum + " = " + Eval(sum));
Console.WriteLine(sum == new Add(new Num(1), new Neg(new Num(2))) with { });
Result<int> result = new Result<int>.Ok(3);
Console.WriteLine(result switch { Result<int>.Ok(var value) => "ok " + value, _ => "failed" });
Console.WriteLine(result + " " + new Result<int>.Failed("no") + " " + (result with { }).GetType().Name);
var team = new Team("A", new List<int> { 1 }, (1, "x"), new[] { 1.5 });
Console.WriteLine(team + " " + (team == team with { }) + " " + (team == team with { Scores = new List<int> { 1 } }));
Console.WriteLine(new Defaults() + " " + new Defaults(Rest: new[] { 1 }).Rest.Length + " " + new Quiet(1) + " " + new Louder(1, 2));
var copy = new Counted() with { Name = "b" };
Console.WriteLine(Counted.Made + " " + copy);
Console.WriteLine(new Temperature(20) with { Celsius = 25 } + " " + new Temperature());
Console.WriteLine(new Cat("Tom") + " " + ((INamed)new Cat("Tom")).Name + " " + (new Cat("Tom") == (Pet)new Dog("Tom")));
Pet none = null;
Console.WriteLine($"{none == null} {none != new Cat("")} {new Cat("").Equals(none)} {new Extra(1, 2)}");

static int Eval(Expr expr) => expr switch
{
    Num(var n) => n,
    Neg(var inner) => -Eval(inner),
    Add(var left, var right) => Eval(left) + Eval(right),
    _ => 0,
};

abstract record Expr;
record Num(int Value) : Expr;
record Neg(Expr Inner) : Expr;
record Add(Expr Left, Expr Right) : Expr;
abstract record Result<T>
{
    private Result() { }
    public sealed record Ok(T Value) : Result<T>;
    public sealed record Failed(string Why) : Result<T>;
}
record Team(string Name, List<int> Scores, (int Rank, string Tag) Best, double[] Times);
record Defaults(int Size = 4, params int[] Rest);
record Quiet(int A) { public sealed override string ToString() => "quiet"; }
record Louder(int A, int B) : Quiet(A);
record Counted
{
    public static int Made;
    public int Id { get; } = ++Made;
    public string Name { get; init; } = "a";
    public event Action Changed;
    internal int Hidden { get; set; }
    public int this[int i] => i;
}
record struct Temperature(double Celsius) { public readonly double Kelvin => Celsius + 273; }
interface INamed { string Name { get; } }
abstract record Pet(string Name) : INamed { public virtual string Sound => "?"; }
record Cat(string Name) : Pet(Name) { public override string Sound => "meow"; }
record Dog(string Name) : Pet(Name);
record Plain(int A);
record Extra(int A, int B) : Plain(A * 10)
{
    protected override bool PrintMembers(StringBuilder builder) => base.PrintMembers(builder.Append("extra; "));
}
