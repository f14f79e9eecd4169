// Tuples and deconstructions must have matching shapes.
class A
{
    record Rec(int X, string Y);

    void Mistakes(Rec r)
    {
        var (p, q, w) = r;
        var (aa, bb) = 1;
        var (cc, dd) = (1, 2, 3);
        var (ee, ff) = (1, null);
        (int gg, int hh) = (1, "a");
        (int, int) t = (1, 2, 3);
        (int, int) t2 = (1, "a");
        var t3 = (a: 1, a: 2);
        var t4 = (1, null);
        t.Item3 = 1;
        bool eq = t == (1, 2, 3);
    }
}
