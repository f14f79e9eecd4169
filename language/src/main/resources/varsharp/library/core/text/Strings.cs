using System.Buffers;
using System.Collections.Generic;
using System.Globalization;
using System.Text;

namespace System;

// The algorithms behind the methods of string.
internal static class Strings
{
    public static string Value(string value) => value ?? throw new ArgumentNullException("value");

    public static void NotNegative(int value, string name)
    {
        if (value < 0) ArgumentOutOfRangeException.ThrowIfNegative(value, name);
    }

    public static void AtMost(int value, int limit, string name)
    {
        if (value > limit) ArgumentOutOfRangeException.ThrowIfGreaterThan(value, limit, name);
    }

    // Like an index, but may also be just past the end.
    public static void Position(int position, int length, string name)
    {
        if ((uint)position > (uint)length) throw BadPosition(name);
    }

    public static Exception BadPosition(string name) => new ArgumentOutOfRangeException(
        name, "Index was out of range. Must be non-negative and less than or equal to the size of the collection.");

    // What TryFormat does with the text of a value.
    public static bool TryWrite(string text, Span<char> destination, out int charsWritten)
    {
        bool fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    public static int CompareParts(string culture, int options, string a, int indexA, string b, int indexB, int length)
    {
        if (a == null || b == null) return string.CompareOrdinal(a, b);
        NotNegative(length, "length");
        if (indexA >= 0 && indexB < 0) throw BadPosition("indexB");
        Position(indexA, a.Length, "indexA");
        Position(indexB, b.Length, "indexB");
        return Collation.Compare(culture, options, UpTo(a, indexA, length), UpTo(b, indexB, length));
    }

    // .NET cuts each length to its string and leaves the complaint to CompareInfo, which has other names for them.
    public static void CheckCulturalParts(string a, int indexA, string b, int indexB, int length)
    {
        const string Outside = "Offset and length must refer to a position in the string.";
        NotNegative(a == null ? length : Math.Min(length, a.Length - indexA), "length1");
        NotNegative(b == null ? length : Math.Min(length, b.Length - indexB), "length2");
        NotNegative(indexA, "offset1");
        NotNegative(indexB, "offset2");
        Require.That(a != null || (indexA == 0 && length == 0), "string1", Outside);
        Require.That(b != null || (indexB == 0 && length == 0), "string2", Outside);
    }

    private static string UpTo(string text, int start, int length) =>
        text.Substring(start, Math.Min(length, text.Length - start));

    public static string Piece(string text, int start, int length)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)start, (uint)text.Length, "startIndex");
        AtMost(start, text.Length - length, "startIndex");
        NotNegative(length, "length");
        return text.Part(start, start + length);
    }

    public static void CopyTo(string text, int sourceIndex, char[] destination, int destinationIndex, int count)
    {
        Require.NotNull(destination, "destination");
        NotNegative(count, "count");
        NotNegative(sourceIndex, "sourceIndex");
        AtMost(count, text.Length - sourceIndex, "sourceIndex");
        AtMost(destinationIndex, destination.Length - count, "destinationIndex");
        NotNegative(destinationIndex, "destinationIndex");
        text.ToCharArray(sourceIndex, count).CopyTo(destination, destinationIndex);
    }

    public static string Create<TState>(int length, TState state, SpanAction<char, TState> action)
        where TState : allows ref struct
    {
        Require.NotNull(action, "action");
        if (length < 0) throw new ArgumentOutOfRangeException("length");
        var chars = new char[length];
        if (length > 0) action(chars, state);
        return new string(chars);
    }

    public static string Normalize(string text, NormalizationForm form)
    {
        if (!Enum.IsDefined(form))
        {
            throw new ArgumentException("Invalid or unsupported normalization form.", "normalizationForm");
        }
        bool ascii = true;
        for (int i = 0; i < text.Length; i++)
        {
            ascii &= text[i] < 128;
            if (char.IsSurrogatePair(text, i)) i++;
            else if (char.IsSurrogate(text[i]) || text[i] == '\ufffe')
            {
                throw new ArgumentException("String contains invalid Unicode code points.", "strInput");
            }
        }
        return ascii ? text : text.Normalized((int)form);
    }

    public static char At(string s, int index)
    {
        Require.NotNull(s, "s");
        return (uint)index < (uint)s.Length ? s[index] : throw new ArgumentOutOfRangeException("index");
    }

    public static Exception BadSubstring(string text, int start, int length)
    {
        NotNegative(start, "startIndex");
        Require.That(start <= text.Length, "startIndex", "startIndex cannot be larger than length of string.");
        NotNegative(length, "length");
        return new ArgumentOutOfRangeException(
            "length", "Index and length must refer to a location within the string.");
    }

    public static string Insert(string text, int start, string value)
    {
        Value(value);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)start, (uint)text.Length, "startIndex");
        return value.Length == 0 ? text
            : text.Length == 0 ? value
            : text.Part(0, start) + value + text.Substring(start);
    }

    public static string Remove(string text, int start)
    {
        Require.That(start >= 0, "startIndex", "StartIndex cannot be less than zero.");
        Require.That(start <= text.Length, "startIndex", "startIndex cannot be larger than length of string.");
        return text.Part(0, start);
    }

    public static string Remove(string text, int start, int count)
    {
        NotNegative(start, "startIndex");
        NotNegative(count, "count");
        AtMost(count, text.Length - start, "count");
        return count == 0 ? text : text.Part(0, start) + text.Part(start + count, text.Length);
    }

    public static string Padding(string text, int totalWidth, char padding)
    {
        NotNegative(totalWidth, "totalWidth");
        return totalWidth > text.Length ? padding.ToString().Repeat(totalWidth - text.Length) : "";
    }

    public static string Trim(string text, char[] unwanted, bool atStart, bool atEnd)
    {
        int start = 0;
        int end = text.Length;
        while (atStart && start < end && IsUnwanted(text[start], unwanted)) start++;
        while (atEnd && end > start && IsUnwanted(text[end - 1], unwanted)) end--;
        return text.Part(start, end);
    }

    private static bool IsUnwanted(char c, char[] unwanted) =>
        unwanted == null || unwanted.Length == 0 ? char.IsWhiteSpace(c) : Array.IndexOf(unwanted, c) >= 0;

    public static string Replace(string culture, int options, string text, string oldValue, string newValue)
    {
        ArgumentException.ThrowIfNullOrEmpty(oldValue, "oldValue");
        return Collation.Replace(culture, options, text, oldValue, newValue ?? "");
    }

    public static string ReplaceLineEndings(string text, string replacement)
    {
        Require.NotNull(replacement, "replacementText");
        string plain = text.Replace("\r\n", "\n");
        foreach (char ending in "\r\f\u0085\u2028\u2029") plain = plain.Replace(ending, '\n');
        return replacement == "\n" ? plain : plain.Replace("\n", replacement);
    }

    // Of one item, gives the item's own text.
    public static string Join<T>(string separator, IEnumerable<T> values)
    {
        Require.NotNull(values, "values");
        string first = null;
        StringBuilder text = null;
        foreach (T value in values)
        {
            string part = value == null ? "" : value.ToString() ?? "";
            if ((object)first == null) first = part;
            else (text ??= new StringBuilder(first)).Append(separator).Append(part);
        }
        return text?.ToString() ?? first ?? "";
    }

    public static string Join(string separator, string[] value, int startIndex, int count)
    {
        Require.NotNull(value, "value");
        NotNegative(startIndex, "startIndex");
        NotNegative(count, "count");
        AtMost(startIndex, value.Length - count, "startIndex");
        return Join(separator, Array.Slice(value, startIndex, count));
    }
}
