using System.Globalization;

namespace System;

// The named values of an enum type, in the order of their unsigned bits.
internal sealed class EnumMembers
{
    public readonly string[] Names;
    public readonly ulong[] Values;
    public readonly Type Underlying;
    public readonly bool IsFlags;
    private readonly object handle;

    public EnumMembers(Type type)
    {
        handle = type.Handle;
        Names = NamesOf(handle);
        Values = ValuesOf(handle);
        Underlying = UnderlyingOf(handle);
        IsFlags = HasFlagsAttribute(handle);
    }

    public object Box(ulong bits) => BoxAs(handle, bits);

    // Where names share a value, .NET gives the one that a binary search meets first.
    public string NameOf(ulong bits) => Arrays.AtOrDefault(Names, Array.BinarySearch(Values, bits));

    // Null unless named flags cover every bit.
    public string FlagNames(ulong bits)
    {
        string text = null;
        for (int i = Values.Length - 1; i >= 0; i--)
        {
            if (Values[i] == 0 || (bits & Values[i]) != Values[i]) continue;
            bits -= Values[i];
            text = text == null ? Names[i] : Names[i] + ", " + text;
        }
        return bits == 0 ? text : null;
    }

    // Reads a number, or names separated by commas; null if the text is neither.
    public object Parse(string text, bool ignoreCase)
    {
        long number;
        if (Parsing.TryInteger(text, NumberStyles.Integer, long.MinValue, ulong.MaxValue, out number))
        {
            object boxed = Box((ulong)number);
            return ((Enum)boxed).ToString("D") == decimal.Parse(text).ToString() ? boxed : null;
        }
        ulong bits = 0;
        foreach (string part in text.Split(',', StringSplitOptions.TrimEntries))
        {
            int index = Array.FindIndex(Names, name => string.Compare(name, part, ignoreCase) == 0);
            if (index < 0) return null;
            bits |= Values[index];
        }
        return Box(bits);
    }

    // Truncates the bits to the width of an enum or integer type.
    public static extern object BoxAs(object handle, ulong bits);

    private static extern string[] NamesOf(object handle);
    private static extern ulong[] ValuesOf(object handle);
    private static extern Type UnderlyingOf(object handle);
    private static extern bool HasFlagsAttribute(object handle);
}
