namespace System.Runtime.CompilerServices;

public static class RuntimeHelpers
{
    public static extern int GetHashCode(object o);

    public static T[] GetSubArray<T>(T[] array, Range range)
    {
        Require.NotNull(array, "array");
        ValueTuple<int, int> part = range.GetOffsetAndLength(array.Length);
        if (array.GetType() == typeof(T[])) return Array.Slice(array, part.Item1, part.Item2);
        var copy = (T[])Array.CreateInstance(array.GetType().GetElementType(), part.Item2);
        Array.Move(array, part.Item1, copy, 0, part.Item2);
        return copy;
    }

    public static new bool Equals(object o1, object o2) => o1 is ValueType ? o1.Equals(o2) : o1 == o2;
}

// What a hole in an interpolated string calls.
internal static class Interpolation
{
    public static string Format<T>(T value, int alignment, string format)
    {
        string text = CompositeFormat.Align(CompositeFormat.Hole(value, format, null), alignment);
        // A formatted hole is never the string that was put in it.
        return typeof(T) == typeof(string) && (object)text == (object)value ? string.Copy(text) : text;
    }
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
