// What new and initializers refuse.
class A
{
    int f;
    static int sf;
    readonly int ro;
    enum Color { Red, Green }
    struct S { public int X; }
    void M1() { }

    void Mistakes(object o)
    {
        o = new Math();
        o = new IDisposable();
        o = new A(1);
        o = new S(1);
        o = new Color(1);
        o = new A { Q = 1 };
        o = new A { f = 1, f = 2 };
        o = new A { sf = 1 };
        o = new A { ro = 1 };
        o = new A { 1, 2 };
        o = new A { M1 = 1 };
        o = new List<int> { "a" };
        o = new Dictionary<int, int> { 1 };
        o = new { 1 };
        o = new { X = null };
        o = new { X = 1, X = 2 };
    }
}
