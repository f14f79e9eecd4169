// Numbers, text and enums convert only as the language allows.
class A
{
    static void V() { }
    enum Color { Red, Green }

    void Mistakes(int i, long l, double d, string s, bool b, char c, byte y,
        decimal m, object o, int? n, int[] a, Color k, uint u, ulong ul, float fl)
    {
        fl = 1.5;
        m = 1.5;
        fl = -1.5;
        fl = 1.5 * 2;
        m = m * d;
        m = m * 1.1;
        i = n;
        i = o;
        s = o;
        s = 'a';
        c = "a";
        c = 65;
        c = c + 1;
        k = 1;
        i = k;
        i = (int)s;
        s = (string)i;
        b = (bool)i;
        i = 3000000000;
        u = -1;
        l = ul + l;
        i = 1 / 0;
        y = (byte)300;
        i = (int)1e20;
        i = int.MaxValue + 1;
        i = V();
        var v = V();
    }
}
