using System.Collections.Immutable;

namespace System.Linq;

// These reach the array itself, so on a default instance they fail as a null reference does.
public static class ImmutableArrayExtensions
{
    public static bool Any<T>(this ImmutableArray<T> immutableArray) => immutableArray.Length > 0;
    public static T First<T>(this ImmutableArray<T> immutableArray) => Of(immutableArray).First();
    public static T Last<T>(this ImmutableArray<T> immutableArray) => Of(immutableArray).Last();
    public static T[] ToArray<T>(this ImmutableArray<T> immutableArray) => Of(immutableArray).ToArray();
    public static IEnumerable<T> Where<T>(this ImmutableArray<T> immutableArray, Func<T, bool> predicate) =>
        Of(immutableArray).Where(predicate);
    public static IEnumerable<TResult> Select<T, TResult>(
        this ImmutableArray<T> immutableArray, Func<T, TResult> selector) => Of(immutableArray).Select(selector);

    private static T[] Of<T>(ImmutableArray<T> array) => array.Store ?? throw new NullReferenceException();
}
