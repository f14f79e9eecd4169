// Some expressions have no type or no value.
class A
{
    static void V() { }
    int W { set { } }

    void Mistakes(int i, string s, object o)
    {
        i = W;
        W++;
        V().ToString();
        null.ToString();
        this = null;
        o = base;
        base.Foo();
        o = default.ToString();
        var dd = default;
        var nn = new();
        var ll = x => x;
        var mg = Console.WriteLine;
        o = x => x;
        i = () => 1;
        s = $"{V()}";
        s = nameof(1);
        s = nameof(zork);
        s = s + V();
        o = typeof(i);
        throw "a";
    }
}
