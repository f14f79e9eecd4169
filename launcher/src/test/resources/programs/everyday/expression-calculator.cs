abstract record Expr;
record Num(double Value) : Expr;
record Neg(Expr Operand) : Expr;
record Bin(char Op, Expr Left, Expr Right) : Expr;

class Calculator
{
    readonly string s;
    int pos;
    Calculator(string text) { s = text.Replace(" ", "") + '\0'; }

    Expr Sum()
    {
        var e = Product();
        while (s[pos] is '+' or '-') e = new Bin(s[pos++], e, Product());
        return e;
    }

    Expr Product()
    {
        var e = Atom();
        while (s[pos] is '*' or '/' or '^') e = new Bin(s[pos++], e, Atom());
        return e;
    }

    Expr Atom()
    {
        switch (s[pos])
        {
            case '-': pos++; return new Neg(Atom());
            case '(': { pos++; var inner = Sum(); pos++; return inner; }
            case >= '0' and <= '9':
                int start = pos;
                while (char.IsDigit(s[pos]) || s[pos] == '.') pos++;
                return new Num(double.Parse(s[start..pos], System.Globalization.CultureInfo.InvariantCulture));
            case var other: throw new FormatException($"Unexpected '{other}' at {pos}");
        }
    }

    static double Eval(Expr e) => e switch
    {
        Num(var v) => v,
        Neg n => -Eval(n.Operand),
        Bin('/', _, Num { Value: 0 }) => throw new DivideByZeroException(),
        Bin(var op, var l, var r) => op switch
        {
            '+' => Eval(l) + Eval(r),
            '-' => Eval(l) - Eval(r),
            '*' => Eval(l) * Eval(r),
            '/' => Eval(l) / Eval(r),
            _ => Math.Pow(Eval(l), Eval(r)),
        },
        _ => double.NaN,
    };

    static void Main()
    {
        Console.WriteLine(new Calculator("1 + -2").Sum());
        foreach (var text in new[] { "0.1 + 0.2", "2 ^ 10 / (3 - -1)", "1 / 3", "4 / 0", "2 * x" })
        {
            try { Console.WriteLine("{0} = {1}", text, Eval(new Calculator(text).Sum())); }
            catch (Exception ex) { Console.WriteLine($"{text}: {ex.GetType().Name}: {ex.Message}"); }
        }
    }
}
