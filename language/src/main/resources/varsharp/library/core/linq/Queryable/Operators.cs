using System.Linq.Expressions;

namespace System.Linq;

// The operators that take a lambda or give another query. The rest are Enumerable's.
public static partial class Queryable
{
    public static IQueryable<TElement> AsQueryable<TElement>(this IEnumerable<TElement> source) =>
        source as IQueryable<TElement>
            ?? new EnumerableQuery<TElement>(source ?? throw new ArgumentNullException("source"));

    public static IQueryable<T> Where<T>(this IQueryable<T> source, Expression<Func<T, bool>> predicate) =>
        Then(source, "Where", Of(source).Where(predicate.Compile()), predicate);

    public static IQueryable<T> TakeWhile<T>(this IQueryable<T> source, Expression<Func<T, bool>> predicate) =>
        Then(source, "TakeWhile", Of(source).TakeWhile(predicate.Compile()), predicate);

    public static IQueryable<T> SkipWhile<T>(this IQueryable<T> source, Expression<Func<T, bool>> predicate) =>
        Then(source, "SkipWhile", Of(source).SkipWhile(predicate.Compile()), predicate);

    public static IQueryable<TResult> Select<T, TResult>(
        this IQueryable<T> source, Expression<Func<T, TResult>> selector) =>
            Then(source, "Select", Of(source).Select(selector.Compile()), selector);

    public static IQueryable<TResult> Select<T, TResult>(
        this IQueryable<T> source, Expression<Func<T, int, TResult>> selector) =>
            Then(source, "Select", Of(source).Select(selector.Compile()), selector);

    public static IQueryable<TResult> SelectMany<T, TResult>(
        this IQueryable<T> source, Expression<Func<T, IEnumerable<TResult>>> selector) =>
            Then(source, "SelectMany", Of(source).SelectMany(selector.Compile()), selector);

    public static IQueryable<TResult> SelectMany<T, TItem, TResult>(
        this IQueryable<T> source, Expression<Func<T, IEnumerable<TItem>>> collectionSelector,
        Expression<Func<T, TItem, TResult>> resultSelector) =>
            Then(
                source, "SelectMany", Of(source).SelectMany(collectionSelector.Compile(), resultSelector.Compile()),
                collectionSelector, resultSelector);

    public static IOrderedQueryable<T> OrderBy<T, TKey>(
        this IQueryable<T> source, Expression<Func<T, TKey>> keySelector) =>
            Then(source, "OrderBy", Of(source).OrderBy(keySelector.Compile()), keySelector);

    public static IOrderedQueryable<T> OrderByDescending<T, TKey>(
        this IQueryable<T> source, Expression<Func<T, TKey>> keySelector) =>
            Then(source, "OrderByDescending", Of(source).OrderByDescending(keySelector.Compile()), keySelector);

    public static IOrderedQueryable<T> ThenBy<T, TKey>(
        this IOrderedQueryable<T> source, Expression<Func<T, TKey>> keySelector) =>
            Then(source, "ThenBy", ((IOrderedEnumerable<T>)Of(source)).ThenBy(keySelector.Compile()), keySelector);

    public static IOrderedQueryable<T> ThenByDescending<T, TKey>(
        this IOrderedQueryable<T> source, Expression<Func<T, TKey>> keySelector) =>
            Then(
                source, "ThenByDescending", ((IOrderedEnumerable<T>)Of(source)).ThenByDescending(keySelector.Compile()),
                keySelector);

    public static IQueryable<IGrouping<TKey, T>> GroupBy<T, TKey>(
        this IQueryable<T> source, Expression<Func<T, TKey>> keySelector) =>
            Then(source, "GroupBy", Of(source).GroupBy(keySelector.Compile()), keySelector);

    public static IQueryable<IGrouping<TKey, TElement>> GroupBy<T, TKey, TElement>(
        this IQueryable<T> source, Expression<Func<T, TKey>> keySelector,
        Expression<Func<T, TElement>> elementSelector) =>
            Then(
                source, "GroupBy", Of(source).GroupBy(keySelector.Compile(), elementSelector.Compile()), keySelector,
                elementSelector);

    public static IQueryable<TResult> Join<T, TInner, TKey, TResult>(
        this IQueryable<T> source, IEnumerable<TInner> inner, Expression<Func<T, TKey>> outerKeySelector,
        Expression<Func<TInner, TKey>> innerKeySelector, Expression<Func<T, TInner, TResult>> resultSelector) =>
            Then(
                source, "Join",
                Of(source).Join(
                    inner, outerKeySelector.Compile(), innerKeySelector.Compile(), resultSelector.Compile()), inner,
                    outerKeySelector, innerKeySelector, resultSelector);

    public static IQueryable<TResult> GroupJoin<T, TInner, TKey, TResult>(
        this IQueryable<T> source, IEnumerable<TInner> inner, Expression<Func<T, TKey>> outerKeySelector,
        Expression<Func<TInner, TKey>> innerKeySelector,
        Expression<Func<T, IEnumerable<TInner>, TResult>> resultSelector) =>
            Then(
                source, "GroupJoin",
                Of(source).GroupJoin(
                    inner, outerKeySelector.Compile(), innerKeySelector.Compile(), resultSelector.Compile()), inner,
                    outerKeySelector, innerKeySelector, resultSelector);

    public static IQueryable<T> Skip<T>(this IQueryable<T> source, int count) =>
        Then(source, "Skip", Of(source).Skip(count), count);

    public static IQueryable<T> Take<T>(this IQueryable<T> source, int count) =>
        Then(source, "Take", Of(source).Take(count), count);

    public static IQueryable<T> Distinct<T>(this IQueryable<T> source) =>
        Then(source, "Distinct", Of(source).Distinct());

    public static IQueryable<T> Reverse<T>(this IQueryable<T> source) => Then(source, "Reverse", Of(source).Reverse());

    public static IQueryable<T> Concat<T>(this IQueryable<T> source, IEnumerable<T> source2) =>
        Then(source, "Concat", Of(source).Concat(source2), source2);

    public static IQueryable<T> Union<T>(this IQueryable<T> source, IEnumerable<T> source2) =>
        Then(source, "Union", Of(source).Union(source2), source2);

    public static IQueryable<T> Except<T>(this IQueryable<T> source, IEnumerable<T> source2) =>
        Then(source, "Except", Of(source).Except(source2), source2);

    public static IQueryable<T> Intersect<T>(this IQueryable<T> source, IEnumerable<T> source2) =>
        Then(source, "Intersect", Of(source).Intersect(source2), source2);

    public static T First<T>(this IQueryable<T> source, Expression<Func<T, bool>> predicate) =>
        Of(source).First(predicate.Compile());

    public static T FirstOrDefault<T>(this IQueryable<T> source, Expression<Func<T, bool>> predicate) =>
        Of(source).FirstOrDefault(predicate.Compile());

    public static T Last<T>(this IQueryable<T> source, Expression<Func<T, bool>> predicate) =>
        Of(source).Last(predicate.Compile());

    public static T LastOrDefault<T>(this IQueryable<T> source, Expression<Func<T, bool>> predicate) =>
        Of(source).LastOrDefault(predicate.Compile());

    public static T Single<T>(this IQueryable<T> source, Expression<Func<T, bool>> predicate) =>
        Of(source).Single(predicate.Compile());

    public static T SingleOrDefault<T>(this IQueryable<T> source, Expression<Func<T, bool>> predicate) =>
        Of(source).SingleOrDefault(predicate.Compile());

    public static bool Any<T>(this IQueryable<T> source, Expression<Func<T, bool>> predicate) =>
        Of(source).Any(predicate.Compile());

    public static bool All<T>(this IQueryable<T> source, Expression<Func<T, bool>> predicate) =>
        Of(source).All(predicate.Compile());

    public static int Count<T>(this IQueryable<T> source, Expression<Func<T, bool>> predicate) =>
        Of(source).Count(predicate.Compile());

    public static TResult Min<T, TResult>(this IQueryable<T> source, Expression<Func<T, TResult>> selector) =>
        Of(source).Min(selector.Compile());

    public static TResult Max<T, TResult>(this IQueryable<T> source, Expression<Func<T, TResult>> selector) =>
        Of(source).Max(selector.Compile());
}
