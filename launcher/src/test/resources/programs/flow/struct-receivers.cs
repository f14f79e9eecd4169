// Members called on struct variables, and structs from the library.
struct Counter
{
    public int A, B;
    public void Bump() => A++;
    public int this[int i] { get => i; set { } }
}
struct Outer { public Counter Inner; public int C; }
class StructReceivers
{
    void MethodThenField() { Counter c; c.Bump(); Console.WriteLine(c.A); }
    void NestedMethod() { Outer o; o.C = 1; o.Inner.Bump(); Console.WriteLine(o); }
    void Indexer() { Counter c; c[0] = 1; Console.WriteLine(c.B); }
    void Group() { Counter c; Action a = c.Bump; }
    void Inherited() { Counter c; c.ToString(); Console.WriteLine(c.A); }
    void LongTuple() { (int, int, int, int, int, int, int, int, int) t; t.Item9 = 1; Console.WriteLine(t.Item9 + t.Item8); }
    void Library() { KeyValuePair<int, int> pair; Console.WriteLine(pair.Key); }
    void With() { Counter c; var d = c with { A = 1 }; }
    void FieldOfOut(out Outer o) { o.Inner.A = o.Inner.B = 1; o.C = 2; }
    void Targets() { Counter c; (c.A, c.B) = (1, 2); c.Bump(); }
    void FromEnd() { int[] a; int i; a[^i] = 1; }
    void Ranges() { int[] a = { }; int i; var b = a[i..]; }
}
