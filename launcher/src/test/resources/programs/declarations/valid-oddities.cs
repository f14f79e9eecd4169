// Unusual declarations that are all valid.
#nullable enable
using System.Collections;
using System.Diagnostics.CodeAnalysis;
using Pairs = System.Collections.Generic.List<(int Left, int Right)>;
using Pairs2 = System.Collections.Generic.KeyValuePair<int, string>;
[assembly: System.Reflection.AssemblyTitle("odd")]
namespace A.B { class C { } class C<T> { } }
namespace A { namespace B { class D : C { A.B.C<C> both = new(); } } }
class var { var? self; }
class Outer
{
    private class Secret { }
    private Secret? field;
    protected class Guarded { }
    protected Guarded? Make() => null;
    private class User { public Secret? Held; }
    internal class Internal { }
    class Item<T> { }
    int Item2;
}
class Heir : Outer { protected Guarded? Again() => null; class Deep : Guarded { } }
interface IStatic
{
    const int Limit = 3;
    static int count = 1;
    static int Twice(int n) => n * 2;
    static int Auto { get; set; }
    private void Helper() { }
    protected void Guard();
    sealed void Fixed() { }
    abstract void Must();
    virtual void May() { }
    event Action Raised;
    int this[int i] { get; }
    class Nested { }
    enum Kind { Kind }
    void IStatic();
}
interface IReabstract : IStatic { abstract void IStatic.May(); }
abstract class Half : IDisposable, IComparable { public abstract void Dispose(); int IComparable.CompareTo(object? o) => 0; }
abstract class Redo : Half { public abstract override void Dispose(); public abstract override string ToString(); }
class Done : Redo { public sealed override void Dispose() { } public override string ToString() => ""; }
class Props { public virtual int P { get; protected set; } public virtual event Action? E; public virtual T? Get<T>(T? a) => a; public virtual T? Ref<T>(T? a) where T : class => a; }
class Props2 : Props
{
    public override int P { protected set { } }
    public override event Action? E { add { } remove { } }
    public override T? Get<T>(T? a) where T : default => a;
    public override T? Ref<T>(T? a) where T : class => a;
}
readonly struct Vec { public readonly int X; public int Y { get; init; } public static int Count; public static Vec? operator +(Vec? a, int b) => a; public static implicit operator int?(Vec v) => 0; }
struct Cell { public readonly int Get() => 0; public int P { readonly get => 0; set { } } static Cell zero; Cell[] many; List<Cell> list; public override readonly string ToString() => ""; }
struct Wrap<T> { T value; }
struct Twice { Wrap<Wrap<int>> inner; static Wrap<Twice> shared; }
class Enums<T, D, N, U> where T : struct, Enum where D : Delegate where N : notnull where U : unmanaged { Nullable<T> maybe; }
class Node<T> where T : Node<T>.Link { public class Link { } }
class Overloads { void M(int a) { } void M(ref int a) { } void M<T>(int a) { } void M(params int[] a) { } void M<T, U>(T a, U b) { } void M<T, U>(U a, T b) { } static Overloads() { } Overloads() { } }
class Tuples : IComparer<(int a, int b)> { public int Compare((int a, int b) x, (int a, int b) y) => 0; }
class Attrs { [return: NotNullIfNotNull("s")] string? Id([AllowNull] string? s) => s; [field: NonSerialized] public event Action? E; [Obsolete("x")] int old; }
interface ICo<out T> { T Get(); void Use(Action<T> use); event Action<T> Made; IEnumerable<T> All { get; } }
interface IContra<in T> { void Put(T[] all); void Only<U>() where U : T; T Value { set; } }
static class Ext { public static void Bump(this ref int n) { } public static void See(this in Vec v) { } public const int K = 1; static Ext() { } public class Inner { } }
sealed record Sealed(int X) { public bool Equals(Sealed? o) => true; public override int GetHashCode() => 0; private bool PrintMembers(System.Text.StringBuilder b) => false; }
record Chain(int X) { public Chain() : this(0) { } public int X { get; set; } = X; public void Deconstruct(out int X) => X = 0; }
record Abs : IEquatable<Abs> { public sealed override string ToString() => ""; }
record AbsChild(Chain Other) : Abs;
record Self(Self? Next, int Depth);
record Fielded(int X) { public readonly int X = X; }
class Volatiles<T> where T : class { volatile T? item; volatile object? any; volatile char c; }
partial class P1<T> : IDisposable where T : new() { public partial int Get(out int x); }
partial class P1<T> : Outer, IDisposable { public void Dispose() { } public partial int Get(out int x) => x = 0; }
class Enumerable2 : IEnumerable<int>, IEnumerable<string>
{
    IEnumerator<int> IEnumerable<int>.GetEnumerator() { yield break; }
    IEnumerator<string> IEnumerable<string>.GetEnumerator() { yield break; }
    IEnumerator IEnumerable.GetEnumerator() { yield break; }
}
class Failure : Exception { public override string Message => ""; protected Failure() { } }
delegate void Self2(Self2 next, params object[] rest);
delegate ref readonly T Ref<T>(in T value, int n = 0) where T : struct;
enum Wide : ulong { A = ulong.MaxValue }
enum Named : System.Int16 { A }
