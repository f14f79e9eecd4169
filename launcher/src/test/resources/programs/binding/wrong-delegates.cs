// A lambda or method must suit its delegate type.
class A
{
    delegate void D(int x);
    delegate int R(ref int x);
    static void V() { }
    static int I() => 1;
    static void Run(Func<int, int> f) { }
    static void Act(Action a) { }

    void Mistakes()
    {
        D d1 = () => {};
        D d2 = (string s) => {};
        D d3 = x => x;
        D d4 = x => { return 1; };
        D d5 = V;
        Action a1 = I;
        Func<int> f1 = V;
        Func<int> f2 = () => "a";
        Func<int> f3 = () => { return; };
        Func<int> f4 = () => { };
        Func<int> f5 = () => 1.5;
        Func<int> f6 = async () => 1;
        Action a2 = V();
        R r1 = x => x;
        R r2 = (int x) => x;
        D d6 = (ref int x) => {};
        D d7 = new D(V);
        D d8 = new D();
        D d9 = new D(1);
        Func<int,int,int> f7 = (x, x) => 1;
        d1();
        d1(1, 2);
        d1("a");
        Run(x => "a");
        Run((x, y) => 1);
        Run(x => x.Foo);
        Run(x => { });
        Run(V);
        Act(I);
        Act(V());
    }
}
