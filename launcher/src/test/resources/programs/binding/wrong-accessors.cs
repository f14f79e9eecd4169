// Events, setters and constructors are closed to some callers.
class A
{
    event Action E;
    event Action C { add { } remove { } }
    static void V() { }
    record Rec(int X, string Y);
    class O
    {
        public event Action E;
        public int P { get; private set; }
        public int Q { get; init; }
        protected int prot;
        private O(int x) { }
        public O() { }
    }

    void Mistakes(O o, Rec r)
    {
        o.E();
        o.E = null;
        C();
        E += 1;
        E += V();
        o.P = 1;
        o.Q = 1;
        o.prot = 1;
        new O(1);
        r.X = 1;
        var r3 = r with { Z = 1 };
        var o2 = o with { };
    }
}
