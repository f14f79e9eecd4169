using System.Linq.Expressions;
using System.Reflection;

// Printing, inspecting, rewriting and building expression trees.
class Person { public string Name { get; set; } public int Age; public DayOfWeek Day; public int? Score; public List<int> Marks = new() { 1, 5 }; }

class Swap(ParameterExpression from, Expression to) : ExpressionVisitor
{
    protected override Expression VisitParameter(ParameterExpression node) => node == from ? to : node;
}

class Program
{
    static int floor = 3;
    int own = 4;

    static void Show<T>(Expression<Func<Person, T>> tree)
    {
        var rebuilt = Expression.Lambda<Func<Person, T>>(tree.Body, tree.Parameters);
        var ann = new Person { Name = "Ann", Age = 30, Score = 7 };
        Console.WriteLine($"{tree} | {tree.Body.NodeType} {tree.Body.Type.Name} | {tree.Compile()(ann)} {rebuilt.Compile()(ann)}");
    }

    void OfThis() => Show(p => p.Age + own);

    static void Main()
    {
        int limit = 18;
        Expression<Func<Person, bool>> adult = p => p.Age >= limit;
        Console.WriteLine(adult);
        var captured = (MemberExpression)((BinaryExpression)adult.Body).Right;
        var closure = (ConstantExpression)captured.Expression;
        limit = 21;
        Console.WriteLine($"{captured.Member.Name} {captured.Member.MemberType} {closure.Type.Name} {((FieldInfo)captured.Member).GetValue(closure.Value)}");
        limit = 65;
        Console.WriteLine(Expression.Lambda(captured).Compile().DynamicInvoke());

        Func<int, int> twice = n => n * 2;
        Show(p => p.Name.Length * 2 - -p.Age % 7);
        Show(p => p.Name == "Ann" && !(p.Age < floor) || p.Name != null);
        Show(p => p.Name + p.Age + "!");
        Show(p => p.Age > 1 ? p.Age / 4.0 : 0.5);
        Show(p => p.Score ?? 0);
        Show(p => p.Score > 3);
        Show(p => p.Score == null);
        Show(p => p.Day == DayOfWeek.Monday);
        Show(p => p.Name.ToUpper().StartsWith("A"));
        Show(p => p.Marks.Distinct().Count(m => m > p.Age - 28));
        Show(p => p.Marks.OrderBy(m => -m).First() + p.Marks[0]);
        Show(p => Math.Max(p.Age, limit));
        Show(p => new { p.Name, Older = p.Age + 1 });
        Show(p => new Person { Name = p.Name, Age = 1 }.Age);
        Show(p => new[] { p.Age, 2 }.Length + (new int[3])[1]);
        Show(p => (object)p is Person && (object)p.Name as string != null);
        Show<object>(p => p.Age);
        Show(p => twice(p.Age) << 1 & 0xFF);
        Show(p => (byte)(p.Age * 10L) + 1.5m);
        Show(p => TimeSpan.Zero + new TimeSpan(p.Age));
        new Program().OfThis();

        ParameterExpression x = Expression.Parameter(typeof(int), "x"), y = Expression.Parameter(typeof(int), "y");
        var sum = Expression.Lambda<Func<int, int, int>>(Expression.Multiply(Expression.Add(x, y), Expression.Constant(3)), x, y);
        Console.WriteLine(sum + " " + sum.Compile()(1, 2) + " " + sum.ReturnType);
        Expression<Func<int, bool>> small = n => n < 10, even = n => n % 2 == 0;
        Expression right = new Swap(even.Parameters[0], small.Parameters[0]).Visit(even.Body);
        var both = Expression.Lambda<Func<int, bool>>(Expression.AndAlso(small.Body, right), small.Parameters);
        Console.WriteLine(both + " " + both.Compile()(4) + " " + both.Compile()(5));
        try { Expression.Lambda<Func<int, bool>>(Expression.AndAlso(small.Body, even.Body), small.Parameters).Compile(); }
        catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
        try { Expression.Add(x, Expression.Constant(1.0)); }
        catch (InvalidOperationException e) { Console.WriteLine(e.Message); }

        IQueryable<string> query = new[] { 3, 70, 99 }.AsQueryable().Where(n => n > limit).OrderBy(n => -n).Select(n => "#" + n).Take(5);
        Console.WriteLine(query);
        limit = 80;
        Console.WriteLine(string.Join(" ", query) + " " + query.Count(s => s.Length == 3));
    }
}
