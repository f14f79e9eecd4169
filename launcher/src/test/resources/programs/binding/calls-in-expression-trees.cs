// An expression tree can hold only plain calls.
using System.Linq.Expressions;

class Trees
{
    static bool Test(int limit = 1) => limit > 0;

    void Build(Expression<Func<bool>> tree)
    {
        bool Local() => true;
        tree = () => Local();
        tree = () => int.TryParse("1", out var parsed);
        tree = () => int.TryParse("1", out _);
        tree = () => Test(2);
    }
}
