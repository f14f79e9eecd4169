using System.Collections.ObjectModel;

namespace System.Linq.Expressions;

// A tree that the compiler made is its compiled lambda, and a function that makes the nodes if they are asked for.
public abstract class LambdaExpression : Expression
{
    private readonly Delegate compiled;
    private readonly Func<LambdaParts> describe;
    private LambdaParts parts;

    internal LambdaExpression(Type type, Delegate compiled, Func<LambdaParts> describe)
        : base(ExpressionType.Lambda, type)
    {
        this.compiled = compiled;
        this.describe = describe;
    }

    public Expression Body => Parts.Body;
    public ReadOnlyCollection<ParameterExpression> Parameters => Parts.Parameters;
    public Type ReturnType => LateCalls.ResultOf(Type);
    public string Name => null;

    public Delegate Compile(bool preferInterpretation = false)
    {
        if (compiled != null) return compiled;
        new FreeParameterCheck().Visit(this);
        return (Delegate)Evaluate(null);
    }

    public override string ToString() =>
        (Parameters.Count == 1 ? Parameters[0].ToString() : "(" + string.Join(", ", Parameters) + ")") + " => " + Body;

    internal override object Evaluate(Bindings bindings) => LateCalls.Adapt(Type, arguments =>
    {
        Bindings inner = bindings;
        for (int i = 0; i < arguments.Length; i++) inner = new Bindings(Parameters[i], arguments[i], inner);
        return Body.Evaluate(inner);
    });

    private LambdaParts Parts => parts ??= describe?.Invoke() ?? throw new NotSupportedException(
        "varsharp can compile this expression tree but cannot show its nodes: it has a "
        + "collection initializer, a method group or a lifted user-defined operator.");
}

public sealed class Expression<TDelegate> : LambdaExpression
{
    internal Expression(TDelegate compiled, Func<LambdaParts> describe)
        : base(typeof(TDelegate), (Delegate)(object)compiled, describe) { }

    public new TDelegate Compile(bool preferInterpretation = false) => (TDelegate)(object)base.Compile();

    public Expression<TDelegate> Update(Expression body, IEnumerable<ParameterExpression> parameters) =>
        body == Body && parameters.SequenceEqual(Parameters) ? this : Lambda<TDelegate>(body, parameters);

    internal override Expression Accept(ExpressionVisitor visitor) => visitor.VisitLambda(this);
}

internal sealed class LambdaParts
{
    public readonly Expression Body;
    public readonly ReadOnlyCollection<ParameterExpression> Parameters;

    public LambdaParts(Expression body, ParameterExpression[] parameters)
    {
        Body = body ?? throw new ArgumentNullException("body");
        Parameters = Array.AsReadOnly(parameters);
    }

    public void CheckAgainst(Type delegateType)
    {
        Type[] wanted = LateCalls.ParametersOf(delegateType.Handle);
        if (wanted.Length != Parameters.Count)
        {
            throw new ArgumentException("Incorrect number of parameters supplied for lambda declaration");
        }
        for (int i = 0; i < wanted.Length; i++)
        {
            if (Fits(wanted[i], Parameters[i].Type)) continue;
            throw new ArgumentException(
                $"ParameterExpression of type '{Parameters[i].Type}' cannot be used for delegate parameter of type "
                + $"'{wanted[i]}'");
        }
        Type result = LateCalls.ResultOf(delegateType);
        if (result == typeof(void) || Fits(Body.Type, result)) return;
        throw new ArgumentException($"Expression of type '{Body.Type}' cannot be used for return type '{result}'");
    }

    private static bool Fits(Type given, Type wanted) =>
        given == wanted || (!given.IsValueType && wanted.IsAssignableFrom(given));
}

// The values of the parameters in scope, innermost first.
internal sealed class Bindings
{
    private readonly ParameterExpression parameter;
    private readonly object value;
    private readonly Bindings outer;

    public Bindings(ParameterExpression parameter, object value, Bindings outer)
    {
        this.parameter = parameter;
        this.value = value;
        this.outer = outer;
    }

    public object this[ParameterExpression wanted] => wanted == parameter ? value : outer[wanted];
}
