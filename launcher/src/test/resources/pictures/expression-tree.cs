Expr sum = new Add(new Num(1), new Mul(new Num(2), new Add(new Num(3), new Num(4))));
Console.WriteLine(Eval(sum));
foreach (int leaf in Leaves(sum).Take(2))
    Console.WriteLine(leaf);

static int Eval(Expr e) => e switch
{
    Num n => n.Value,
    Add a => Eval(a.Left) + Eval(a.Right),
    Mul m => Eval(m.Left) * Eval(m.Right),
    _ => throw new ArgumentException(),
};

static IEnumerable<int> Leaves(Expr root)
{
    var pending = new Stack<Expr>();
    pending.Push(root);
    while (pending.TryPop(out Expr e))
    {
        if (e is Num n) yield return n.Value;
        if (e is Add a) { pending.Push(a.Right); pending.Push(a.Left); }
        if (e is Mul m) { pending.Push(m.Right); pending.Push(m.Left); }
    }
}

abstract record Expr;
record Num(int Value) : Expr;
record Add(Expr Left, Expr Right) : Expr;
record Mul(Expr Left, Expr Right) : Expr;
