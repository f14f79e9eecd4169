namespace System.Linq.Expressions;

public enum ExpressionType
{
    Add, AddChecked, And, AndAlso, ArrayLength, ArrayIndex, Call, Coalesce, Conditional, Constant, Convert,
    ConvertChecked, Divide, Equal, ExclusiveOr, GreaterThan, GreaterThanOrEqual, Invoke, Lambda, LeftShift, LessThan,
    LessThanOrEqual, ListInit, MemberAccess, MemberInit, Modulo, Multiply, MultiplyChecked, Negate, UnaryPlus,
    NegateChecked, New, NewArrayInit, NewArrayBounds, Not, NotEqual, Or, OrElse, Parameter, Power, Quote, RightShift,
    Subtract, SubtractChecked, TypeAs, TypeIs
}

public abstract class Expression
{
    internal Expression(ExpressionType nodeType, Type type)
    {
        NodeType = nodeType;
        Type = type;
    }

    public ExpressionType NodeType { get; }
    public Type Type { get; }
    public bool CanReduce => false;

    // The node's value, boxed. A tree that the compiler made runs as its lambda does, and needs this only in parts.
    internal abstract object Evaluate(Bindings bindings);
    internal abstract Expression Accept(ExpressionVisitor visitor);

    public static ParameterExpression Parameter(Type type, string name = null) => new(type, name);
    public static ConstantExpression Constant(object value) => new(value, value?.GetType() ?? typeof(object));
    public static UnaryExpression Not(Expression expression) =>
        new(ExpressionType.Not, expression, expression.Type, null);
    public static UnaryExpression Negate(Expression expression) =>
        new(ExpressionType.Negate, expression, expression.Type, null);
    public static UnaryExpression Convert(Expression expression, Type type) =>
        new(ExpressionType.Convert, expression, type, null);
    public static InvocationExpression Invoke(Expression expression, params Expression[] arguments) =>
        Invoke(expression, (IEnumerable<Expression>)arguments);

    public static InvocationExpression Invoke(Expression expression, IEnumerable<Expression> arguments) =>
        new(expression, arguments.ToArray(), LateCalls.ResultOf(expression.Type));

    public static ConstantExpression Constant(object value, Type type) =>
        (value == null ? type.DefaultValue() == null : type.IsInstanceOfType(value))
            ? new(value, type)
            : throw Mismatch();

    public static ConditionalExpression Condition(Expression test, Expression ifTrue, Expression ifFalse)
    {
        if (test.Type != typeof(bool)) throw new ArgumentException("Argument must be boolean", "test");
        return ifTrue.Type == ifFalse.Type ? new(test, ifTrue, ifFalse) : throw Mismatch();
    }

    public static BinaryExpression MakeBinary(ExpressionType binaryType, Expression left, Expression right)
    {
        Require.NotNull(left, "left");
        Require.NotNull(right, "right");
        return new(binaryType, left, right, Operators.ResultOf(binaryType, left.Type, right.Type), null);
    }

    public static BinaryExpression Add(Expression left, Expression right) =>
        MakeBinary(ExpressionType.Add, left, right);
    public static BinaryExpression AddChecked(Expression left, Expression right) =>
        MakeBinary(ExpressionType.AddChecked, left, right);
    public static BinaryExpression Subtract(Expression left, Expression right) =>
        MakeBinary(ExpressionType.Subtract, left, right);
    public static BinaryExpression SubtractChecked(Expression left, Expression right) =>
        MakeBinary(ExpressionType.SubtractChecked, left, right);
    public static BinaryExpression Multiply(Expression left, Expression right) =>
        MakeBinary(ExpressionType.Multiply, left, right);
    public static BinaryExpression MultiplyChecked(Expression left, Expression right) =>
        MakeBinary(ExpressionType.MultiplyChecked, left, right);
    public static BinaryExpression Divide(Expression left, Expression right) =>
        MakeBinary(ExpressionType.Divide, left, right);
    public static BinaryExpression Modulo(Expression left, Expression right) =>
        MakeBinary(ExpressionType.Modulo, left, right);
    public static BinaryExpression Power(Expression left, Expression right) =>
        MakeBinary(ExpressionType.Power, left, right);
    public static BinaryExpression And(Expression left, Expression right) =>
        MakeBinary(ExpressionType.And, left, right);
    public static BinaryExpression Or(Expression left, Expression right) => MakeBinary(ExpressionType.Or, left, right);
    public static BinaryExpression ExclusiveOr(Expression left, Expression right) =>
        MakeBinary(ExpressionType.ExclusiveOr, left, right);
    public static BinaryExpression LeftShift(Expression left, Expression right) =>
        MakeBinary(ExpressionType.LeftShift, left, right);
    public static BinaryExpression RightShift(Expression left, Expression right) =>
        MakeBinary(ExpressionType.RightShift, left, right);
    public static BinaryExpression AndAlso(Expression left, Expression right) =>
        MakeBinary(ExpressionType.AndAlso, left, right);
    public static BinaryExpression OrElse(Expression left, Expression right) =>
        MakeBinary(ExpressionType.OrElse, left, right);
    public static BinaryExpression Equal(Expression left, Expression right) =>
        MakeBinary(ExpressionType.Equal, left, right);
    public static BinaryExpression NotEqual(Expression left, Expression right) =>
        MakeBinary(ExpressionType.NotEqual, left, right);
    public static BinaryExpression LessThan(Expression left, Expression right) =>
        MakeBinary(ExpressionType.LessThan, left, right);
    public static BinaryExpression LessThanOrEqual(Expression left, Expression right) =>
        MakeBinary(ExpressionType.LessThanOrEqual, left, right);
    public static BinaryExpression GreaterThan(Expression left, Expression right) =>
        MakeBinary(ExpressionType.GreaterThan, left, right);
    public static BinaryExpression GreaterThanOrEqual(Expression left, Expression right) =>
        MakeBinary(ExpressionType.GreaterThanOrEqual, left, right);
    public static BinaryExpression Coalesce(Expression left, Expression right) =>
        MakeBinary(ExpressionType.Coalesce, left, right);
    public static BinaryExpression ArrayIndex(Expression left, Expression right) =>
        MakeBinary(ExpressionType.ArrayIndex, left, right);

    public static Expression<TDelegate> Lambda<TDelegate>(Expression body, params ParameterExpression[] parameters) =>
        Lambda<TDelegate>(body, (IEnumerable<ParameterExpression>)parameters);

    public static Expression<TDelegate> Lambda<TDelegate>(Expression body, IEnumerable<ParameterExpression> parameters)
    {
        var parts = new LambdaParts(body, parameters?.ToArray() ?? new ParameterExpression[0]);
        parts.CheckAgainst(typeof(TDelegate));
        return new Expression<TDelegate>(default, () => parts);
    }

    public static LambdaExpression Lambda(Expression body, params ParameterExpression[] parameters) =>
        Lambda(body, (IEnumerable<ParameterExpression>)parameters);

    public static LambdaExpression Lambda(Expression body, IEnumerable<ParameterExpression> parameters)
    {
        ParameterExpression[] all = parameters.ToArray();
        Type type = LateCalls.FuncOrAction(Array.ConvertAll(all, parameter => parameter.Type), body.Type);
        return (LambdaExpression)LateCalls.CallGeneric("AsTree", new[] { type }, new LambdaParts(body, all));
    }

    private static Exception Mismatch() => new ArgumentException("Argument types do not match");
}
