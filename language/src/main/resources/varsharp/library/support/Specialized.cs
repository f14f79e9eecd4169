namespace System.Runtime.CompilerServices;

// Members that the interpreter builds anew for each type argument, so that they neither box nor test types.
internal static class Specialized
{
    // Whether a trace or the scheduler is watching each access.
    public static extern bool IsObserved { get; }

    // Whether comparing two is no dearer than comparing their hashes, and nothing could tell which was done.
    public static extern bool IsCheapToCompare<T>();

    // A new T, boxed; null if T has no parameterless constructor.
    public static extern object CreateInstance<T>();

    // Each of these two calls whichever of its three forms below suits T.
    public static extern bool Equal<T>(T a, T b);

    public static extern int Compare<T>(T a, T b);

    private static bool EqualTyped<T>(T a, T b) where T : IEquatable<T> =>
        a == null ? b == null : b != null && a.Equals(b);

    private static bool EqualNullables<T>(T? a, T? b) where T : struct =>
        a.HasValue ? b.HasValue && Equal(a.GetValueOrDefault(), b.GetValueOrDefault()) : !b.HasValue;

    private static bool EqualObjects<T>(T a, T b) => a == null ? b == null : b != null && a.Equals(b);

    private static int CompareTyped<T>(T a, T b) where T : IComparable<T>
    {
        if (a == null) return b == null ? 0 : -1;
        return b == null ? 1 : a.CompareTo(b);
    }

    private static int CompareNullables<T>(T? a, T? b) where T : struct
    {
        if (!a.HasValue) return b.HasValue ? -1 : 0;
        return b.HasValue ? Compare(a.GetValueOrDefault(), b.GetValueOrDefault()) : 1;
    }

    private static int CompareObjects<T>(T a, T b) => System.Collections.Comparer.Objects(a, b);
}
