namespace System.Linq.Expressions;

// An expression tree here is only its compiled lambda: it captures variables, but has no nodes to inspect.
public abstract class Expression
{
    internal Expression() { }
}

public abstract class LambdaExpression : Expression
{
    private readonly Delegate compiled;

    internal LambdaExpression(Delegate compiled) => this.compiled = compiled;

    public Delegate Compile() => compiled;

    public override string ToString() =>
        throw new NotSupportedException("varsharp does not support the text of an expression tree.");
}

public sealed class Expression<TDelegate> : LambdaExpression
{
    internal Expression(TDelegate compiled) : base((Delegate)(object)compiled) { }

    public new TDelegate Compile() => (TDelegate)(object)base.Compile();
}
