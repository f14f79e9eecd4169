using System.Collections.ObjectModel;
using System.Reflection;

namespace System.Linq.Expressions;

internal static class Operands
{
    public static string Text(IEnumerable<object> operands) => string.Join(", ", operands);

    // The target's value comes first, and is null where there is none.
    public static object[] Values(Expression target, IEnumerable<Expression> operands, Bindings bindings) =>
        operands.Prepend(target).Select(operand => operand?.Evaluate(bindings)).ToArray();
}

public class MethodCallExpression : Expression
{
    internal MethodCallExpression(Expression target, MethodInfo method, Expression[] arguments)
        : base(ExpressionType.Call, method.ReturnType) =>
        (Object, Method, Arguments) = (target, method, Array.AsReadOnly(arguments));

    public Expression Object { get; }
    public MethodInfo Method { get; }
    public ReadOnlyCollection<Expression> Arguments { get; }

    public MethodCallExpression Update(Expression @object, IEnumerable<Expression> arguments) =>
        @object == Object && arguments.SequenceEqual(Arguments) ? this : new(@object, Method, arguments.ToArray());

    public override string ToString() => Method.IsExtension
        ? $"{Arguments[0]}.{Method.Name}({Operands.Text(Arguments.Skip(1))})"
        : $"{Object}{(Object == null ? "" : ".")}{Method.Name}({Operands.Text(Arguments)})";

    internal override object Evaluate(Bindings bindings) => Method.Use(Operands.Values(Object, Arguments, bindings));
    internal override Expression Accept(ExpressionVisitor visitor) => visitor.VisitMethodCall(this);
}

public sealed class InvocationExpression : Expression
{
    internal InvocationExpression(Expression target, Expression[] arguments, Type type)
        : base(ExpressionType.Invoke, type) => (Expression, Arguments) = (target, Array.AsReadOnly(arguments));

    public Expression Expression { get; }
    public ReadOnlyCollection<Expression> Arguments { get; }

    public InvocationExpression Update(Expression expression, IEnumerable<Expression> arguments) =>
        expression == Expression && arguments.SequenceEqual(Arguments)
            ? this
            : new(expression, arguments.ToArray(), Type);

    public override string ToString() => $"Invoke({Operands.Text(Arguments.Prepend(Expression))})";

    internal override object Evaluate(Bindings bindings)
    {
        object[] values = Operands.Values(Expression, Arguments, bindings);
        return LateCalls.Call((Delegate)values[0] ?? throw new NullReferenceException(), values[1..]);
    }

    internal override Expression Accept(ExpressionVisitor visitor) => visitor.VisitInvocation(this);
}

public class NewExpression : Expression
{
    private readonly Func<object[], object> construct;

    internal NewExpression(
        Type type, Expression[] arguments, IList<MemberInfo> members, Func<object[], object> construct)
        : base(ExpressionType.New, type) =>
        (Arguments, Members, this.construct) = (Array.AsReadOnly(arguments), members?.AsReadOnly(), construct);

    public ReadOnlyCollection<Expression> Arguments { get; }
    public ReadOnlyCollection<MemberInfo> Members { get; }

    public NewExpression Update(IEnumerable<Expression> arguments) =>
        arguments.SequenceEqual(Arguments) ? this : new(Type, arguments.ToArray(), Members, construct);

    public override string ToString() => "new " + Type.Name + "("
        + Operands.Text(Arguments.Select((argument, i) => (Members == null ? "" : Members[i].Name + " = ") + argument))
        + ")";

    internal override object Evaluate(Bindings bindings) => construct(Operands.Values(null, Arguments, bindings));
    internal override Expression Accept(ExpressionVisitor visitor) => visitor.VisitNew(this);
}

public class NewArrayExpression : Expression
{
    internal NewArrayExpression(ExpressionType kind, Type type, Expression[] expressions) : base(kind, type) =>
        Expressions = Array.AsReadOnly(expressions);

    public ReadOnlyCollection<Expression> Expressions { get; }

    public NewArrayExpression Update(IEnumerable<Expression> expressions) =>
        expressions.SequenceEqual(Expressions) ? this : new(NodeType, Type, expressions.ToArray());

    public override string ToString() => NodeType == ExpressionType.NewArrayInit
        ? "new [] {" + Operands.Text(Expressions) + "}"
        : $"new {Type}({Operands.Text(Expressions)})";

    internal override object Evaluate(Bindings bindings)
    {
        object[] values = Operands.Values(null, Expressions, bindings)[1..];
        bool hasItems = NodeType == ExpressionType.NewArrayInit;
        Array array = Array.CreateInstance(
            Type.GetElementType(), hasItems
                ? new[] { values.Length }
                : Array.ConvertAll(values, System.Convert.ToInt32));
        for (int i = 0; hasItems && i < values.Length; i++) array.SetValue(values[i], i);
        return array;
    }

    internal override Expression Accept(ExpressionVisitor visitor) => visitor.VisitNewArray(this);
}

public sealed class MemberInitExpression : Expression
{
    internal MemberInitExpression(NewExpression creation, MemberBinding[] bindings)
        : base(ExpressionType.MemberInit, creation.Type) =>
        (NewExpression, Bindings) = (creation, Array.AsReadOnly(bindings));

    public NewExpression NewExpression { get; }
    public ReadOnlyCollection<MemberBinding> Bindings { get; }

    public MemberInitExpression Update(NewExpression newExpression, IEnumerable<MemberBinding> bindings) =>
        newExpression == NewExpression && bindings.SequenceEqual(Bindings)
            ? this
            : new(newExpression, bindings.ToArray());

    public override string ToString() => NewExpression + " {" + Operands.Text(Bindings) + "}";

    internal override object Evaluate(Bindings bindings)
    {
        object made = NewExpression.Evaluate(bindings);
        foreach (MemberAssignment each in Bindings)
        {
            made = each.Assign(new[] { made, each.Expression.Evaluate(bindings) });
        }
        return made;
    }

    internal override Expression Accept(ExpressionVisitor visitor) => visitor.VisitMemberInit(this);
}

public abstract class MemberBinding
{
    internal MemberBinding(MemberInfo member) => Member = member;

    public MemberInfo Member { get; }
}

public sealed class MemberAssignment : MemberBinding
{
    // Takes the object and the value, and gives the object, which for a struct is a new box.
    internal readonly Func<object[], object> Assign;

    internal MemberAssignment(MemberInfo member, Expression expression, Func<object[], object> assign) : base(member) =>
        (Expression, Assign) = (expression, assign);

    public Expression Expression { get; }
    public MemberAssignment Update(Expression expression) =>
        expression == Expression ? this : new(Member, expression, Assign);
    public override string ToString() => Member.Name + " = " + Expression;
}
