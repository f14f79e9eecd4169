// The members that the compiler writes for records and anonymous types.
using System.Text;

var ann = new Student("Ann", 20, "Maths") { Nickname = "A" };
Person person = ann;
Console.WriteLine(person);
Console.WriteLine(person with { Age = 21 });
Console.WriteLine($"{person == ann with { }} {person == new Person("Ann", 20)} {new Person("Ann", 20).Equals(ann)}");
Console.WriteLine(ann.GetHashCode() == (ann with { }).GetHashCode());
var (name, age, subject) = ann;
Console.WriteLine(name + age + subject);
Console.WriteLine(new Empty() + " " + new Circle(2) + " " + new Box<int?>(null) + " " + new Box<Box<string>>(new("x")));
var size = new Size(1, 2);
size.Width++;
Console.WriteLine($"{size} {size == new Size(2, 2)} {size with { Height = 0 }} {default(Money)} {new Money(1.50m).Equals((object)new Money(1.5m))}");
Console.WriteLine(new Secret("pw") + " " + new Trimmed("  a ") + " " + (new Copies() with { } with { }).Generation);
Console.WriteLine(new HashSet<Person> { new("B", 1), new("B", 1), new("C", 1) }.Count);
Console.WriteLine(new Keywords(1, 2) + " " + (ann is IEquatable<Student>) + " " + new Outer.Nested(1));
Console.WriteLine(new Loose("a") == new Loose("A"));

var point = new { X = 1, name, Nothing = (string)null, Inner = new { size.Width } };
Console.WriteLine(point + " " + new { });
Console.WriteLine(point.Equals(new { X = 1, name = "Ann", Nothing = (string)null, Inner = new { Width = 2 } }));
Console.WriteLine(new { A = 1, B = 2 }.Equals(new { B = 2, A = 1 }));

record Person(string Name, int Age)
{
    public string Nickname { get; init; }
    public int Visits = 3;
    private int hidden = 1;
    public static int Population => 0;
}
sealed record Student(string Name, int Age, string Subject) : Person(Name, Age);
record Empty;
abstract record Shape { public abstract double Radius { get; init; } }
record Circle(double Radius) : Shape;
record Box<T>(T Value);
record struct Size(int Width, int Height) { public int Area => Width * Height; }
readonly record struct Money(decimal Amount);
record Secret(string Password)
{
    protected virtual bool PrintMembers(StringBuilder builder)
    {
        builder.Append("***");
        return true;
    }
}
record Trimmed(string Text) { public string Text { get; } = Text.Trim(); }
record Copies
{
    public int Generation = 1;
    protected Copies(Copies original) { Generation = original.Generation + 1; }
}
record Keywords(int @class, int builder);
class Outer { public record Nested(int other); }
record Loose(string Text)
{
    public virtual bool Equals(Loose other) => Text.ToLower() == other.Text.ToLower();
    public override int GetHashCode() => 0;
}
