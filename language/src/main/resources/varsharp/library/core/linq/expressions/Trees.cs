using System.Reflection;

namespace System.Linq.Expressions;

// What the compiler calls to describe a lambda. Each member comes with a function that uses it, which takes the target
// and then the arguments, all boxed.
internal static class Trees
{
    public static LambdaParts Parts(Expression body, ParameterExpression[] parameters) => new(body, parameters);
    public static ParameterExpression Parameter(Type type, string name) => new(type, name);
    public static Expression Constant(object value, Type type) => new ConstantExpression(value, type);
    public static Expression Lambda<T>(LambdaParts parts) => new Expression<T>(default, () => parts);
    public static Expression Closure(string name) => Constant(new CapturedVariables(name), new ClosureType(name));

    public static MemberInfo Field(string name, Type owner, Type type, Func<object[], object> read) =>
        new FieldInfo(name, owner, type, read);
    public static MemberInfo Property(string name, Type owner, Type type, Func<object[], object> read) =>
        new PropertyInfo(name, owner, type, read);

    public static MethodInfo Method(
        string name, Type owner, Type result, bool isStatic, bool isExtension, Func<object[], object> call) =>
        new(name, owner, result, isStatic, isExtension, call);

    public static Expression Captured(Expression closure, string name, Type type, Func<object[], object> read) =>
        new MemberExpression(closure, Field(name, closure.Type, type, read), type);

    public static Expression Member(Expression target, MemberInfo member, Type type) =>
        new MemberExpression(target, member, type);
    public static Expression Call(Expression target, MethodInfo method, Expression[] arguments) =>
        new MethodCallExpression(target, method, arguments);
    public static Expression Invoke(Expression target, Expression[] arguments) => Expression.Invoke(target, arguments);
    public static Expression Condition(Expression test, Expression ifTrue, Expression ifFalse) =>
        new ConditionalExpression(test, ifTrue, ifFalse);
    public static Expression Is(Expression operand, Type type) => new TypeBinaryExpression(operand, type);
    public static Expression NewArray(string kind, Type type, Expression[] parts) =>
        new NewArrayExpression(Kind(kind), type, parts);
    public static Expression Unary(string kind, Expression operand, Type type, MethodInfo method) =>
        new UnaryExpression(Kind(kind), operand, type, method);

    public static Expression Binary(string kind, Expression left, Expression right, Type type, MethodInfo method) =>
        new BinaryExpression(Kind(kind), left, right, type, method);


    // string.Format has an overload for each of one to three arguments.
    public static Expression Format(Expression format, Expression[] holes)
    {
        bool listed = holes.Length <= 3;
        MethodInfo method = Method(
            "Format", typeof(string), typeof(string), true, false,
            operands => string.Format((string)operands[1], listed ? operands[2..] : (object[])operands[2]));
        Expression[] rest = listed ? holes : new[] { NewArray("NewArrayInit", typeof(object[]), holes) };
        return Call(null, method, rest.Prepend(format).ToArray());
    }

    public static Expression Concat(Expression left, Expression right) => Binary(
        "Add", left, right, typeof(string),
        Method("Concat", typeof(string), typeof(string), true, false, operands => "" + operands[1] + operands[2]));

    public static Expression New(
        Type type, Expression[] arguments, MemberInfo[] members, Func<object[], object> construct) =>
        new NewExpression(type, arguments, members, construct);

    public static MemberBinding Bind(MemberInfo member, Expression value, Func<object[], object> assign) =>
        new MemberAssignment(member, value, assign);
    public static Expression Initialize(Expression creation, MemberBinding[] bindings) =>
        new MemberInitExpression((NewExpression)creation, bindings);

    private static ExpressionType Kind(string name) => Enum.Parse<ExpressionType>(name);
}

// Stands for the object in which .NET keeps the captured variables of a scope.
internal sealed class CapturedVariables
{
    private readonly string name;

    public CapturedVariables(string name) => this.name = name;

    public override string ToString() => name;
}

internal sealed class ClosureType : Type
{
    private readonly string name;

    public ClosureType(string name) : base(typeof(CapturedVariables).Handle) => this.name = name;

    public override string Name => name[(name.LastIndexOf('+') + 1)..];
    public override string FullName => name;
    public override string ToString() => name;
}
