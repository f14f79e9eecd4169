namespace System;

public struct HashCode
{
    private int hash;

    public void Add<T>(T value) => hash = Mix(hash, Of(value));

    public void Add<T>(T value, IEqualityComparer<T> comparer) =>
        Add(comparer == null ? Of(value) : comparer.GetHashCode(value));

    public int ToHashCode() => hash;

    public static int Combine<T1>(T1 value1) => Of(value1);
    public static int Combine<T1, T2>(T1 value1, T2 value2) => Mix(Of(value1), Of(value2));
    public static int Combine<T1, T2, T3>(T1 value1, T2 value2, T3 value3) => Mix(Combine(value1, value2), Of(value3));

    public static int Combine<T1, T2, T3, T4>(T1 value1, T2 value2, T3 value3, T4 value4) =>
        Mix(Combine(value1, value2, value3), Of(value4));

    public static int Combine<T1, T2, T3, T4, T5>(T1 value1, T2 value2, T3 value3, T4 value4, T5 value5) =>
        Mix(Combine(value1, value2, value3, value4), Of(value5));

    public static int Combine<T1, T2, T3, T4, T5, T6>(
        T1 value1, T2 value2, T3 value3, T4 value4, T5 value5, T6 value6) =>
        Mix(Combine(value1, value2, value3, value4, value5), Of(value6));

    public static int Combine<T1, T2, T3, T4, T5, T6, T7>(
        T1 value1, T2 value2, T3 value3, T4 value4, T5 value5, T6 value6, T7 value7) =>
        Mix(Combine(value1, value2, value3, value4, value5, value6), Of(value7));

    public static int Combine<T1, T2, T3, T4, T5, T6, T7, T8>(
        T1 value1, T2 value2, T3 value3, T4 value4, T5 value5, T6 value6, T7 value7, T8 value8) =>
        Mix(Combine(value1, value2, value3, value4, value5, value6, value7), Of(value8));

    internal static int Of<T>(T value) => value == null ? 0 : value.GetHashCode();

    // A large odd multiplier keeps the points of a grid apart, where 31 would make them collide.
    internal static int Mix(int hash, int next) => hash * 0x2F0B4C47 + next;
}
