// Errors in a query speak of its clauses.
class A
{
    event Action E;
    class O
    {
        public event Action E;
        public int P { get; private set; }
        public int Q { get; init; }
        protected int prot;
        private O(int x) { }
        public O() { }
    }

    void Mistakes(List<int> xs, O o)
    {
        var q1 = from x in 5 select x;
        var q2 = from x in xs where x select x;
        var q3 = from x in xs select x = 1;
        var q4 = from o in xs select o;
        var q5 = from x in xs let y = x.Foo select y;
        var q6 = from x in new System.Collections.ArrayList() select x;
        var q7 = from x in xs join y in new[] {"a"} on x equals y select x;
        var q8 = from x in xs from x in xs select x;
        var q9 = from x in xs let y = null select y;
    }
}
