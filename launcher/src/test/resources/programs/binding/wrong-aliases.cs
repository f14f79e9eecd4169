// An alias needs a variable of exactly its type that lives long enough.
class A
{
    struct S
    {
        public int X;
        public int P { get; set; }
    }
    readonly S ro;
    static readonly S sro;
    S f;
    S[] arr;
    static ref int Id(ref int x) => ref x;
    static ref readonly int RO(in int x) => ref x;
    static void In(in int x) { }
    static void Out(out int x) => x = 0;
    static void Two(out int a, int b) => a = b;

    void Mistakes(ref int p, int[] a, List<int> xs, object o, long l, in S ins, ReadOnlySpan<int> ros)
    {
        int x = 0;
        p = ref x;
        ref int r = x;
        int v = ref x;
        ref long w = ref x;
        ref int c = ref 5;
        ref int d = ref xs[0];
        x = ref p;
        ref readonly int e = ref x; e = 1; e++;
        ref int g = ref e;
        ref int h = ref RO(x);
        ref int i = ref a[0]; { int inner = 0; i = ref inner; }
        RO(x) = 1;
        In(in 5);
        In(ref x);
        In(in l);
        Out(out l);
        Out(out long ll);
        Out(out xs[0]);
        Out(in x);
        Id(ref e);
        ((S)o).X = 1;
        ((S)f).X = 1;
        new S().X = 1;
        ro.P = 1;
        sro.P = 1;
        ins.P = 1;
        Id(ref ins.X);
        ros[0] = 1;
        (x > 0 ? x : p) = 1;
        (x > 0 ? ref x : ref l) = 1;
        foreach (var s in arr) { s.P = 1; Id(ref s.X); s.X++; }
        foreach (ref var s in arr) { }
        foreach (ref int s in xs) { }
        foreach (ref int s in ros) { }
        int.TryParse("1", out var ov); int.TryParse("1", out var ov);
        Two(out var tv, tv);
        y1 = 1; int.TryParse("1", out var y1);
        Func<int> sl = static () => x + f.X;
        (xs?[0], _) = (1, 2);
        x++ ++;
        -x = 1;
        (x, 1) = (1, 2);
        (int)l = 1;
        x = x++ = 2;
        _ = null;
    }
}
