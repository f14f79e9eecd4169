namespace System;

// The argument checks that the library shares, with the messages that .NET gives.
internal static class Require
{
    public static void NotNull(object argument, string name)
    {
        if (argument == null) throw new ArgumentNullException(name);
    }

    public static void NonNegative(int value, string name)
    {
        if (value < 0) throw new ArgumentOutOfRangeException(name, "Non-negative number required.");
    }

    public static void That(bool inRange, string name, string message)
    {
        if (!inRange) throw new ArgumentOutOfRangeException(name, message);
    }

    public static void Index(int index, int count)
    {
        if ((uint)index >= (uint)count) throw BadIndex("index");
    }

    // Like an index, but may also be just past the end.
    public static void Position(int position, int count, string name)
    {
        if ((uint)position > (uint)count) throw BadIndex(name);
    }

    // A stretch given to one of the searching methods.
    public static void SearchRange(int startIndex, int count, int length)
    {
        Position(startIndex, length, "startIndex");
        That(count >= 0 && count <= length - startIndex, "count",
            "Count must be positive and count must refer to a location within the string/array/collection.");
    }

    public static void Range(int index, int count, int length, string countName = "count")
    {
        NonNegative(index, "index");
        NonNegative(count, countName);
        if (length - index < count)
        {
            throw new ArgumentException("Offset and length were out of bounds for the array or count is greater than "
                + "the number of elements from index to the end of the source collection.");
        }
    }

    public static T OfType<T>(object value)
    {
        if (value is T) return (T)value;
        throw new ArgumentException("Object must be of type " + typeof(T).Name + ".");
    }

    // An item given to a generic collection through a non-generic interface.
    public static T Item<T>(object value, string name)
    {
        if (IsItem<T>(value)) return (T)value;
        NotNull(value, name);
        throw new ArgumentException("The value \"" + value + "\" is not of type \"" + typeof(T)
            + "\" and cannot be used in this generic collection.", name);
    }

    public static bool IsItem<T>(object value) => value is T || (value == null && default(T) == null);

    public static Exception BadIndex(string name) => new ArgumentOutOfRangeException(
        name, "Index was out of range. Must be non-negative and less than the size of the collection.");

    public static Exception BadFormat() => new FormatException("Input string was not in a correct format.");

    public static Exception Overflow(string type) =>
        new OverflowException("Value was either too large or too small for " + type + ".");

    public static Exception Modified() =>
        new InvalidOperationException("Collection was modified; enumeration operation may not execute.");

    // The wording that Stack, Queue, LinkedList and the sets use for the same fault.
    public static void SameVersion(int expected, int actual)
    {
        if (expected != actual)
        {
            throw new InvalidOperationException("Collection was modified after the enumerator was instantiated.");
        }
    }

    public static Exception ReadOnly() => new NotSupportedException("Collection is read-only.");
    public static Exception FixedSize() => new NotSupportedException("Collection was of a fixed size.");
}
