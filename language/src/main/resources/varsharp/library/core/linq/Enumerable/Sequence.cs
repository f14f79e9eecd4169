namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<T> Sequence<T>(T start, T endInclusive, T step) where T : Numerics.INumber<T>
    {
        if (T.IsNaN(start)) throw Require.OutOfRange("start");
        if (T.IsNaN(endInclusive)) throw Require.OutOfRange("endInclusive");
        if (T.IsNaN(step) || (T.IsZero(step) && start != endInclusive)) throw Require.OutOfRange("step");
        if (T.IsPositive(step) ? endInclusive < start : endInclusive > start)
        {
            throw Require.OutOfRange("endInclusive");
        }
        return SequenceIterator(start, endInclusive, step);
    }

    public static IEnumerable<T> InfiniteSequence<T>(T start, T step) where T : Numerics.IAdditionOperators<T, T, T>
    {
        for (; ; start += step) yield return start;
    }

    // Stops where the next value would pass the end, or wrap round.
    private static IEnumerable<T> SequenceIterator<T>(T value, T end, T step) where T : Numerics.INumber<T>
    {
        while (true)
        {
            yield return value;
            T next = value + step;
            if (T.IsPositive(step) ? next > end || next <= value : next < end || next >= value) yield break;
            value = next;
        }
    }
}
