using System.Globalization;

namespace System;

// The searches of string that take a stretch, with their checks.
internal static class StringSearch
{
    public static int First(string culture, int options, string text, string value, int start, int count)
    {
        Strings.Value(value);
        Forwards(text, start, count);
        return Collation.Find(culture, options, text, value, start, start + count);
    }

    // The stretch ends with the character at last, which may be just past the end of the text.
    public static int Last(string culture, int options, string text, string value, int last, int count)
    {
        Strings.Value(value);
        if (text.Length == 0 && (last == -1 || last == 0)) return Collation.FindLast(culture, options, "", value, 0, 0);
        if (last == text.Length) return Last(culture, options, text, value, last - 1, count > 0 ? count - 1 : count);
        Backwards(text, last, count);
        return Collation.FindLast(culture, options, text, value, last + 1 - count, last + 1);
    }

    public static int FirstOf(string text, char[] anyOf, int start, int count)
    {
        Require.NotNull(anyOf, "anyOf");
        Forwards(text, start, count);
        for (int i = start; i < start + count; i++)
        {
            if (Array.IndexOf(anyOf, text[i]) >= 0) return i;
        }
        return -1;
    }

    public static int LastOf(string text, char[] anyOf, int last, int count)
    {
        Require.NotNull(anyOf, "anyOf");
        if (text.Length == 0) return -1;
        Backwards(text, last, count);
        for (int i = last; i > last - count; i--)
        {
            if (Array.IndexOf(anyOf, text[i]) >= 0) return i;
        }
        return -1;
    }

    public static int Last(string text, char value, int last, int count)
    {
        if (text.Length == 0) return -1;
        Backwards(text, last, count);
        for (int i = last; i > last - count; i--)
        {
            if (text[i] == value) return i;
        }
        return -1;
    }

    public static void Forwards(string text, int start, int count)
    {
        Strings.Position(start, text.Length, "startIndex");
        if ((uint)count > (uint)(text.Length - start)) throw BadCount();
    }

    private static void Backwards(string text, int last, int count)
    {
        if ((uint)last >= (uint)text.Length) throw Require.BadIndex("startIndex");
        if ((uint)count > (uint)last + 1) throw BadCount();
    }

    private static Exception BadCount() => new ArgumentOutOfRangeException(
        "count", "Count must be positive and count must refer to a location within the string/array/collection.");
}
