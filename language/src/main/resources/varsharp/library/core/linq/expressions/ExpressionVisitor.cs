using System.Collections.ObjectModel;

namespace System.Linq.Expressions;

public abstract class ExpressionVisitor
{
    public virtual Expression Visit(Expression node) => node?.Accept(this);
    public ReadOnlyCollection<Expression> Visit(ReadOnlyCollection<Expression> nodes) =>
        nodes.Select(Visit).ToList().AsReadOnly();

    protected internal virtual Expression VisitParameter(ParameterExpression node) => node;
    protected internal virtual Expression VisitConstant(ConstantExpression node) => node;
    protected internal virtual Expression VisitMember(MemberExpression node) => node.Update(Visit(node.Expression));
    protected internal virtual Expression VisitUnary(UnaryExpression node) => node.Update(Visit(node.Operand));
    protected internal virtual Expression VisitBinary(BinaryExpression node) =>
        node.Update(Visit(node.Left), null, Visit(node.Right));
    protected internal virtual Expression VisitTypeBinary(TypeBinaryExpression node) =>
        node.Update(Visit(node.Expression));
    protected internal virtual Expression VisitNew(NewExpression node) => node.Update(Visit(node.Arguments));
    protected internal virtual Expression VisitNewArray(NewArrayExpression node) =>
        node.Update(Visit(node.Expressions));
    protected internal virtual Expression VisitMethodCall(MethodCallExpression node) =>
        node.Update(Visit(node.Object), Visit(node.Arguments));
    protected internal virtual Expression VisitInvocation(InvocationExpression node) =>
        node.Update(Visit(node.Expression), Visit(node.Arguments));
    protected internal virtual Expression VisitConditional(ConditionalExpression node) =>
        node.Update(Visit(node.Test), Visit(node.IfTrue), Visit(node.IfFalse));

    protected internal virtual Expression VisitLambda<T>(Expression<T> node) =>
        node.Update(
            Visit(node.Body), node.Parameters.Select(parameter => (ParameterExpression)Visit(parameter)).ToList());

    protected internal virtual Expression VisitMemberInit(MemberInitExpression node) =>
        node.Update((NewExpression)Visit(node.NewExpression), node.Bindings.Select(VisitMemberBinding).ToList());

    protected virtual MemberBinding VisitMemberBinding(MemberBinding node) =>
        VisitMemberAssignment((MemberAssignment)node);
    protected virtual MemberAssignment VisitMemberAssignment(MemberAssignment node) =>
        node.Update(Visit(node.Expression));
}

// Parameters are told apart by identity, so one that only has the right name is not in scope.
internal sealed class FreeParameterCheck : ExpressionVisitor
{
    private readonly List<ParameterExpression> inScope = new();

    protected internal override Expression VisitLambda<T>(Expression<T> node)
    {
        int outer = inScope.Count;
        inScope.AddRange(node.Parameters);
        Visit(node.Body);
        inScope.RemoveRange(outer, inScope.Count - outer);
        return node;
    }

    protected internal override Expression VisitParameter(ParameterExpression node) => inScope.Contains(node)
        ? node
        : throw new InvalidOperationException(
            $"variable '{node.Name}' of type '{node.Type}' referenced from scope '', but it is not defined");
}
