// A recursive call whose callee would return at once still evaluates its arguments once, and in order.
using System;

class Tree
{
    public Tree Left, Right;
    public int Steps(int n) => n <= 0 ? 100 : Steps(n - 1) + 1;
    public int Down(int n) { if (n == 0) return 0; return Left.Down(n - 1) + 1; }
    public virtual int Twice(int n) { if (n == 0) return 1; return Twice(n - 1) * 2; }
}

class Odd : Tree
{
    public override int Twice(int n) => n == 0 ? 5 : base.Twice(n);
}

class Program
{
    static string log = "";
    static int Note(int n) { log += n; return n; }

    static long Pairs(int a, long b)
    {
        if (a == 0 || b < a) { return b + 1; }
        return Pairs(b: Note((int)b - 1), a: Note(a - 1)) + Pairs(a - 1, a);
    }

    static int Swapped(int a, int b) => b == 0 ? a : Swapped(b, a % b);
    static int Changed(int n) { if (n < 1) return n; return Changed(--n - 1) + n; }
    static int Captured(int n) { if (n < 1) return n; Func<int> get = () => n; return Captured(n - 1) + get(); }
    static int Size(Tree tree) { if (tree is null) return 0; return Size(tree.Left) + 1 + Size(tree.Right); }
    static object Last(Tree tree, Tree seen) => tree == null ? seen : Last(tree.Left, tree);
    static int? Maybe(int n) { if (n == 0) return null; return Maybe(n - 1) ?? n; }
    static T Pick<T>(int n, T a, T b) => n == 0 ? a : Pick(n - 1, b, a);
    static int Divided(int n) { if (6 / n == 0) return 0; return Divided(n - 1); }
    static void Count(int n, ref int calls) { if (n == 0) return; calls++; Count(n - 1, ref calls); Count(n - 1, ref calls); }

    static void Main()
    {
        var tree = new Tree { Left = new Tree { Right = new Tree() } };
        int calls = 0, offset = 10;
        int Local(int n) => n < 2 ? n : Local(n - 1) + Local(n - 2) + offset;
        Count(4, ref calls);
        Console.WriteLine($"{Pairs(3, 9)} {log} {Swapped(84, 36)} {Changed(7)} {Captured(4)} {Size(tree)}");
        Console.WriteLine($"{Last(tree, null) == tree.Left} {Maybe(3)} {Pick(3, "a", "b")} {Pick(2, 1.5m, 2m)} {calls}");
        Console.WriteLine($"{Local(5)} {tree.Steps(3)} {new Odd().Twice(2)}");
        try { tree.Down(2); } catch (NullReferenceException) { Console.WriteLine("no receiver"); }
        try { Divided(2); } catch (DivideByZeroException) { Console.WriteLine("divided"); }
    }
}
