using System.Collections.ObjectModel;
using System.Reflection;

namespace System.Linq.Expressions;

public class ParameterExpression : Expression
{
    internal ParameterExpression(Type type, string name) : base(ExpressionType.Parameter, type) => Name = name;

    public string Name { get; }
    public bool IsByRef => false;
    public override string ToString() => Name ?? "Param_0";
    internal override object Evaluate(Bindings bindings) => bindings[this];
    internal override Expression Accept(ExpressionVisitor visitor) => visitor.VisitParameter(this);
}

public class ConstantExpression : Expression
{
    internal ConstantExpression(object value, Type type) : base(ExpressionType.Constant, type) => Value = value;

    public object Value { get; }

    public override string ToString() => Value == null ? "null"
        : Value is string ? "\"" + Value + "\""
        : Value is CapturedVariables || Value.ToString() == Value.GetType().ToString() ? "value(" + Value + ")"
        : Value.ToString();

    internal override object Evaluate(Bindings bindings) => Value;
    internal override Expression Accept(ExpressionVisitor visitor) => visitor.VisitConstant(this);
}

public class MemberExpression : Expression
{
    internal MemberExpression(Expression expression, MemberInfo member, Type type)
        : base(ExpressionType.MemberAccess, type)
    {
        Expression = expression;
        Member = member;
    }

    public Expression Expression { get; }
    public MemberInfo Member { get; }
    public MemberExpression Update(Expression expression) =>
        expression == Expression ? this : new(expression, Member, Type);
    public override string ToString() => (Expression?.ToString() ?? Member.DeclaringType.Name) + "." + Member.Name;
    internal override object Evaluate(Bindings bindings) => Member.Use(new[] { Expression?.Evaluate(bindings) });
    internal override Expression Accept(ExpressionVisitor visitor) => visitor.VisitMember(this);
}

public class ConditionalExpression : Expression
{
    internal ConditionalExpression(Expression test, Expression ifTrue, Expression ifFalse)
        : base(ExpressionType.Conditional, ifTrue.Type) => (Test, IfTrue, IfFalse) = (test, ifTrue, ifFalse);

    public Expression Test { get; }
    public Expression IfTrue { get; }
    public Expression IfFalse { get; }

    public ConditionalExpression Update(Expression test, Expression ifTrue, Expression ifFalse) =>
        test == Test && ifTrue == IfTrue && ifFalse == IfFalse ? this : new(test, ifTrue, ifFalse);

    public override string ToString() => $"IIF({Test}, {IfTrue}, {IfFalse})";
    internal override object Evaluate(Bindings bindings) =>
        ((bool)Test.Evaluate(bindings) ? IfTrue : IfFalse).Evaluate(bindings);
    internal override Expression Accept(ExpressionVisitor visitor) => visitor.VisitConditional(this);
}

public sealed class TypeBinaryExpression : Expression
{
    internal TypeBinaryExpression(Expression expression, Type typeOperand)
        : base(ExpressionType.TypeIs, typeof(bool)) =>
        (Expression, TypeOperand) = (expression, typeOperand);

    public Expression Expression { get; }
    public Type TypeOperand { get; }
    public TypeBinaryExpression Update(Expression expression) =>
        expression == Expression ? this : new(expression, TypeOperand);
    public override string ToString() => $"({Expression} Is {TypeOperand.Name})";
    internal override object Evaluate(Bindings bindings) => TypeOperand.IsInstanceOfType(Expression.Evaluate(bindings));
    internal override Expression Accept(ExpressionVisitor visitor) => visitor.VisitTypeBinary(this);
}

public sealed class UnaryExpression : Expression
{
    internal UnaryExpression(ExpressionType kind, Expression operand, Type type, MethodInfo method)
        : base(kind, type) =>
        (Operand, Method) = (operand, method);

    public Expression Operand { get; }
    public MethodInfo Method { get; }
    public UnaryExpression Update(Expression operand) =>
        operand == Operand ? this : new(NodeType, operand, Type, Method);

    public override string ToString() => NodeType switch
    {
        ExpressionType.Quote => Operand.ToString(),
        ExpressionType.Negate or ExpressionType.NegateChecked => "-" + Operand,
        ExpressionType.UnaryPlus => "+" + Operand,
        ExpressionType.TypeAs => $"({Operand} As {Type.Name})",
        ExpressionType.Convert or ExpressionType.ConvertChecked => $"{NodeType}({Operand}, {Type.Name})",
        _ => $"{NodeType}({Operand})"
    };

    internal override object Evaluate(Bindings bindings) => NodeType == ExpressionType.Quote ? Operand
        : Method != null ? Method.Use(new[] { null, Operand.Evaluate(bindings) })
        : Operators.Unary(NodeType, Operand.Evaluate(bindings), Type);

    internal override Expression Accept(ExpressionVisitor visitor) => visitor.VisitUnary(this);
}

public class BinaryExpression : Expression
{
    internal BinaryExpression(ExpressionType kind, Expression left, Expression right, Type type, MethodInfo method)
        : base(kind, type) => (Left, Right, Method) = (left, right, method);

    public Expression Left { get; }
    public Expression Right { get; }
    public MethodInfo Method { get; }
    public LambdaExpression Conversion => null;
    public bool IsLifted => NodeType != ExpressionType.Coalesce && Nullable.GetUnderlyingType(Left.Type) != null;
    public bool IsLiftedToNull => IsLifted && Nullable.GetUnderlyingType(Type) != null;

    public BinaryExpression Update(Expression left, LambdaExpression conversion, Expression right) =>
        left == Left && right == Right ? this : new(NodeType, left, right, Type, Method);

    public override string ToString() =>
        NodeType == ExpressionType.ArrayIndex
            ? $"{Left}[{Right}]"
            : $"({Left} {Operators.Symbol(NodeType, Type)} {Right})";

    internal override object Evaluate(Bindings bindings)
    {
        object left = Left.Evaluate(bindings);
        if (NodeType == ExpressionType.AndAlso) return (bool)left ? Right.Evaluate(bindings) : left;
        if (NodeType == ExpressionType.OrElse) return (bool)left ? left : Right.Evaluate(bindings);
        if (NodeType == ExpressionType.Coalesce)
        {
            return left == null ? Right.Evaluate(bindings) : Operators.Cast(left, Type, false);
        }
        object right = Right.Evaluate(bindings);
        return Method != null
            ? Method.Use(new[] { null, left, right })
            : Operators.Binary(NodeType, left, right, Left.Type);
    }

    internal override Expression Accept(ExpressionVisitor visitor) => visitor.VisitBinary(this);
}
