// Lambdas and local functions inside each other, and inside dead code.
struct Pair { public int X, Y; }
class NestedFunctions
{
    void LambdaInLocalFunction()
    {
        int n;
        Func<int> Make() => () => n;
        Make();
    }

    void LocalFunctionInLambda()
    {
        int n;
        Action act = () => { Read(); int Read() => n; };
    }

    void WholeStruct()
    {
        Pair p;
        Pair Copy() => p;
        p.X = 1;
        Copy();
    }

    void LaterFunctionAssignsField()
    {
        int n;
        void First() => Second();
        void Second() => n = 1;
        First();
        Console.WriteLine(n);
    }

    void DeadLambda()
    {
        return;
        Action act = () => { int inner; inner++; };
    }

    void DeadLocalFunction()
    {
        return;
        int Late(bool b) { if (b) return 1; }
    }

    void ExpressionBodyWithOut()
    {
        bool Parse(out int n) => true;
        void Fill(out int n) => Console.WriteLine();
        Parse(out _);
        Fill(out _);
    }

    void Generic()
    {
        int n;
        T Read<T>(T value) { n++; return value; }
        Read("a");
    }

    void InSwitch(int k)
    {
        int n;
        switch (k)
        {
            case 0: Set(); Console.WriteLine(n); break;
            case 1: void Set() => n = 1; break;
        }
    }

    async Task<int> AsyncLambda()
    {
        Func<Task<int>> get = async () => { if (DateTime.Now.Year > 0) return 1; await Task.Yield(); };
        Func<Task> run = async () => { await Task.Yield(); };
        return await get();
    }

    struct Inner
    {
        int value;
        public Inner(int n) { void Nothing() { } Nothing(); }
    }
}
