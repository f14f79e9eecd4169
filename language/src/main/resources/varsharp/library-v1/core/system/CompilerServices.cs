namespace System.Runtime.CompilerServices;

public static class RuntimeHelpers
{
    public static extern int GetHashCode(object o);

    public static T[] GetSubArray<T>(T[] array, Range range)
    {
        Require.NotNull(array, "array");
        ValueTuple<int, int> part = range.GetOffsetAndLength(array.Length);
        return Array.Slice(array, part.Item1, part.Item2);
    }
}

// What stackalloc and collection expressions call.
internal static class SpanHelpers
{
    public static Span<T> Stackalloc<T>(T[] memory) => new Span<T>(memory);
    public static Span<T> Items<T>(T[] items) => new Span<T>(items);
    public static ReadOnlySpan<T> ReadOnlyItems<T>(T[] items) => new ReadOnlySpan<T>(items);
}

// What a hole in an interpolated string calls.
internal static class Interpolation
{
    public static string Format<T>(T value, int alignment, string format) =>
        CompositeFormat.Align(CompositeFormat.Value(value, format, null), alignment);
}

public sealed class SwitchExpressionException : InvalidOperationException
{
    public SwitchExpressionException() : base("Non-exhaustive switch expression failed to match its input.") { }
    public SwitchExpressionException(object unmatchedValue) : this() => UnmatchedValue = unmatchedValue;

    public object UnmatchedValue { get; }

    public override string Message =>
        UnmatchedValue == null ? base.Message : base.Message + "\nUnmatched value was " + UnmatchedValue + ".";
}

public class StrongBox<T>
{
    public T Value;

    public StrongBox() { }
    public StrongBox(T value) => Value = value;
}

public interface ITuple
{
    int Length { get; }
    object this[int index] { get; }
}
