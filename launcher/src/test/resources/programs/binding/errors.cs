// What is reported when no conversion, overload or operator fits.
struct Plain { }
sealed class Final { }
class Errors
{
    void One(int a) { }
    void Two(int a, long b) { }
    void Two(long a, int b) { }
    void Opt(int a, int b = 0) { }
    void Many(params int[] a) { }
    void Gen<T>(T a, T b) { }
    void Value<T>(T a) where T : struct { }
    void Ref(ref int a) { }

    void Calls(int n, long l)
    {
        One();
        One(1, 2);
        One("a");
        One(b: 1);
        One(1, a: 1);
        One<int>(1);
        Two(1, 1);
        Two(1);
        Two("a", "b");
        Opt(b: 1);
        Opt(b: 1, 2);
        Opt(a: 1, a: 2);
        Many(1, "a");
        Gen(1, "a");
        Gen(null, null);
        Gen<int, int>(1, 1);
        Value("a");
        Ref(n);
        Ref(ref l);
        One(ref n);
    }

    void Operators<T>(T t, ulong u, int n, Plain p, Final f, string s, object o, Action a, Func<int> g)
    {
        _ = u + n;
        _ = -u;
        _ = 1m + 1.0;
        _ = p == p;
        _ = p == null;
        _ = t == t;
        _ = f == s;
        _ = o == n;
        _ = s < s;
        _ = !n;
        _ = true + 1;
        _ = n << 1L;
        _ = DayOfWeek.Monday == 1;
        _ = DayOfWeek.Monday * 2;
        _ = a == g;
        _ = null + null;
        _ = s == 'c';
    }

    void Casts<T>(T t, Final f, int[] a, List<string> l, IDisposable d, int? n)
    {
        _ = (int)t;
        _ = (T)1;
        _ = (IDisposable)f;
        _ = (long[])a;
        _ = (List<object>)l;
        _ = (Plain)d;
        _ = (bool)1;
        _ = (string)n;
        _ = (IDisposable)t;
        _ = (IEnumerable<int>)l;
        _ = (T)d;
        _ = (byte)300;
        _ = (int)1e20;
        _ = (int)1e20m;
        _ = int.MaxValue + 1;
        _ = 1 / 0;
        _ = 1m / 0;
        _ = decimal.MaxValue + 1;
    }
}
