using System.Collections;
using System.Linq.Expressions;
using System.Reflection;

namespace System.Linq;

public interface IQueryable : IEnumerable
{
    Expression Expression { get; }
    Type ElementType { get; }
}

public interface IQueryable<out T> : IEnumerable<T>, IQueryable { }

public interface IOrderedQueryable : IQueryable { }

public interface IOrderedQueryable<out T> : IQueryable<T>, IOrderedQueryable { }

// A query over objects in memory, with the tree of the calls that made it.
public class EnumerableQuery<T> : IOrderedQueryable<T>
{
    internal readonly IEnumerable<T> Items;
    private readonly Expression calls;

    public EnumerableQuery(IEnumerable<T> enumerable) => (Items, calls) = (enumerable, Expression.Constant(this));
    internal EnumerableQuery(IEnumerable<T> items, Expression calls) => (Items, this.calls) = (items, calls);

    Expression IQueryable.Expression => calls;
    Type IQueryable.ElementType => typeof(T);
    IEnumerator<T> IEnumerable<T>.GetEnumerator() => Items.GetEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => Items.GetEnumerator();
    public override string ToString() => calls is ConstantExpression ? Items.ToString() : calls.ToString();
}

public static partial class Queryable
{
    private static IEnumerable<T> Of<T>(IQueryable<T> source) =>
        source is EnumerableQuery<T> query ? query.Items : source ?? throw new ArgumentNullException("source");

    private static EnumerableQuery<T> Then<T>(
        IQueryable source, string name, IEnumerable<T> items, params object[] arguments)
    {
        IEnumerable<Expression> operands = arguments.Select(argument => argument is LambdaExpression lambda
            ? Trees.Unary("Quote", lambda, lambda.GetType(), null)
            : (argument as IQueryable)?.Expression ?? Expression.Constant(argument));
        var method = new MethodInfo(
            name, typeof(Queryable), typeof(IQueryable<T>), true, true, _ => items.AsQueryable());
        return new EnumerableQuery<T>(items, Trees.Call(null, method, operands.Prepend(source.Expression).ToArray()));
    }
}
