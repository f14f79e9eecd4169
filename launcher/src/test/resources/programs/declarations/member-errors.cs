// Further mistakes in declarations.
using System.Diagnostics;
using Unused = List<int>;
interface IRun { void Run(); int Speed { get; } event Action Done; }
class Lazy : IRun { public void run() { } public int Speed; }
abstract class Shape { public abstract double Area(); public abstract string Name { get; } }
class Square : Shape { public double Area() => 0; public string Name => ""; }
class Circle : Shape { override double Area() => 0; protected override string Name => ""; }
class Oval : Shape { public override double Area(int a) => 0; public override string Name { get; set; } }
class Typo : Shape { public override dobule Area() => 0; public override string Name => ""; }
class Texts { public override string toString() => ""; public override bool Equals(Texts t) => true; protected override void Finalize() { } }
class Named { public void Named() { } }
struct Loop { Loop? next; }
struct Auto { public Auto Self { get; set; } }
struct Grow<T> { Grow<Grow<T>> more; }
struct Tup { (Tup, int) pair; }
struct Events { public event Action E = null; static Events(int a) { } }
interface IBody { int P { get; } = 1; public IBody(); event Action E = null; }
abstract class Ev { public abstract event Action E = null; public virtual static int X; }
class Cond { [Conditional("A")] int Get() => 0; }
static class Statics { public override string ToString() => ""; public int this[int i] => 0; ~Statics() { } event Action E; }
class Init { public static int P { get; init; } public int Q { get; get; } public ref int R { get; } void V { get; } }
class Inits { public virtual int P { get; init; } }
class Sets : Inits { public override int P { get; set; } }
interface IInit { int P { get; init; } }
class SetsToo : IInit { public int P { get; set; } }
class Tuples : IComparer<(int a, int b)> { public int Compare((int x, int y) p, (int x, int y) q) => 0; }
record R(int X) { public bool Equals(R other) => true; public override int GetHashCode() => 0; public static bool operator ==(R a, R b) => true; public static bool operator !=(R a, R b) => true; }
record Base(int X);
record NoArgs : Base(1);
record Copy(Copy Other);
record Str { public string ToString() => ""; bool PrintMembers(System.Text.StringBuilder b) => true; }
static record Fixed;
record ByRef(ref int X);
public record Shows(Lazy L);
enum E { public_, A, A }
abstract enum F { }
class Dup { public public int x; static static void M() { } }
class Ops { public static bool operator ==(Ops a, Ops b) => true; public static Ops operator +(ref Ops a, Ops b) => a; }
class Props { public int Age { get; set; } public int Age { get; set; } public int get_Age() => 0; }
