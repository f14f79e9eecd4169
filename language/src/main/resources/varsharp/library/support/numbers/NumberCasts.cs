namespace System.Numerics;

internal enum Overflow { Throws, Saturates, Wraps }

// Lowering puts the language's own casts in place of these calls wherever both types are simple.
internal static class SimpleNumbers
{
    public static bool IsInteger<T>() => false;
    public static bool IsBinaryFloat<T>() => false;
    public static TTo Cast<TFrom, TTo>(TFrom value) => (TTo)(object)value;
    public static TTo CheckedCast<TFrom, TTo>(TFrom value) => (TTo)(object)value;
}

// Conversions between any two of the library's number types.
internal static class NumberCasts
{
    private static bool IsSimple<T>() => SimpleNumbers.IsInteger<T>() || SimpleNumbers.IsBinaryFloat<T>() || typeof(T) == typeof(decimal);

    public static bool Try<TFrom, TTo>(TFrom value, Overflow overflow, out TTo result)
    {
        bool isKnown = (IsSimple<TFrom>() || NumberKind<TFrom>.IsKnown) && (IsSimple<TTo>() || NumberKind<TTo>.IsKnown);
        result = isKnown ? Convert<TFrom, TTo>(value, overflow) : default;
        return isKnown;
    }

    public static TTo Convert<TFrom, TTo>(TFrom value, Overflow overflow)
    {
        if (IsSimple<TFrom>() && IsSimple<TTo>())
        {
            if (overflow == Overflow.Throws || SimpleNumbers.IsBinaryFloat<TTo>()) return SimpleNumbers.CheckedCast<TFrom, TTo>(value);
            if (overflow == Overflow.Wraps && SimpleNumbers.IsInteger<TFrom>()) return SimpleNumbers.Cast<TFrom, TTo>(value);
        }
        return WideCasts.Convert<TFrom, TTo>(value, overflow);
    }
}
