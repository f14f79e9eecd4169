using System.Runtime.CompilerServices;

namespace System;

// The checks of Array's methods, and their work on arrays whose element type is known only at run time.
internal static class Arrays
{
    public static T Checked<T>(T array) where T : class => array ?? throw new ArgumentNullException("array");
    public static T AtOrDefault<T>(T[] array, int index) => index < 0 ? default(T) : array[index];

    public static void Swap<T>(T[] array, int i, int j)
    {
        T held = array[i];
        array[i] = array[j];
        array[j] = held;
    }

    public static int Offset(Array array, int[] indices)
    {
        if (indices.Length != array.Rank) throw new ArgumentException("Indices length does not match the array rank.");
        int offset = 0;
        for (int i = 0; i < indices.Length; i++)
        {
            if ((uint)indices[i] >= (uint)array.GetLength(i)) throw new IndexOutOfRangeException();
            offset = offset * array.GetLength(i) + indices[i];
        }
        return offset;
    }

    public static void Store(Array array, int offset, object value)
    {
        Type element = array.GetType().GetElementType();
        if (value == null) value = element.DefaultValue();
        else if (Widens(value.GetType(), element))
        {
            value = Convert.ChangeType(value is char ? (int)(char)value : value, element);
        }
        else if (!element.IsInstanceOfType(value))
        {
            throw new InvalidCastException("Object cannot be stored in an array of this type.");
        }
        array.Store(offset, value);
    }

    // Whether a primitive converts implicitly to another. From Char on, the type codes rise with width, signed first.
    private static bool Widens(Type from, Type to)
    {
        if (!from.IsPrimitive || !to.IsPrimitive || from == typeof(bool)) return false;
        TypeCode source = from == typeof(char) ? TypeCode.UInt16 : Type.GetTypeCode(from);
        TypeCode target = Type.GetTypeCode(to);
        return target > source && (target >= TypeCode.Single || (int)source % 2 == 0 || (int)target % 2 == 1);
    }

    public static void CheckCopy(Array source, int from, Array destination, int to, int count)
    {
        Require.NotNull(source, "sourceArray");
        Require.NotNull(destination, "destinationArray");
        Require.NonNegative(count, "length");
        const string belowStart = "Number was less than the array's lower bound in the first dimension.";
        Require.That(from >= 0, "sourceIndex", belowStart);
        Require.That(to >= 0, "destinationIndex", belowStart);
        if (count > source.Length - from) throw TooShort("Source", "source");
        if (count > destination.Length - to) throw TooShort("Destination", "destination");
    }

    private static Exception TooShort(string title, string role) => new ArgumentException(
        title + " array was not long enough. Check the " + role + " index, length, and the array's lower bounds.",
        role + "Array");

    public static void Copy(Array source, int from, Array destination, int to, int count)
    {
        CheckCopy(source, from, destination, to, count);
        if (source.Rank != destination.Rank)
        {
            throw new RankException("The specified arrays must have the same number of dimensions.");
        }
        if (!Specialized.IsObserved && Array.TryBulkCopy(source, from, destination, to, count)) return;
        Type given = source.GetType().GetElementType();
        Type wanted = destination.GetType().GetElementType();
        bool fits = wanted.IsAssignableFrom(given);
        if (!fits && !given.IsAssignableFrom(wanted) && !given.IsInterface && !wanted.IsInterface
            && !Widens(given, wanted))
        {
            throw new ArrayTypeMismatchException("Source array type cannot be assigned to destination array type.");
        }
        bool backwards = source == destination && from < to;
        for (int done = 0; done < count; done++)
        {
            int i = backwards ? count - 1 - done : done;
            if (fits) destination.Store(to + i, source.Load(from + i));
            else Store(destination, to + i, source.Load(from + i));
        }
    }

    public static void CheckClear(Array array, int index, int count)
    {
        if (index < 0 || count < 0 || count > Checked(array).Length - index) throw new IndexOutOfRangeException();
    }

    public static void Clear(Array array, int index, int count)
    {
        CheckClear(array, index, count);
        object zero = array.GetType().GetElementType().DefaultValue();
        for (int i = 0; i < count; i++) array.Store(index + i, zero);
    }

    public static object[] Boxed(Array array)
    {
        if (Checked(array).Rank != 1) throw new RankException("Only single dimension arrays are supported here.");
        var items = new object[array.Length];
        for (int i = 0; i < items.Length; i++) items[i] = array.Load(i);
        return items;
    }

    public static void Rearrange(Array array, Action<object[]> rearrange)
    {
        object[] items = Boxed(array);
        rearrange(items);
        for (int i = 0; i < items.Length; i++) array.Store(i, items[i]);
    }
}
