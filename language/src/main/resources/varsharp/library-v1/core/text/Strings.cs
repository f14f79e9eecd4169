using System.Collections.Generic;
using System.Text;

namespace System;

// The algorithms behind the methods of string.
internal static class Strings
{
    public static string Value(string value) => value ?? throw new ArgumentNullException("value");

    public static string OldValue(string oldValue)
    {
        Require.NotNull(oldValue, "oldValue");
        if (oldValue.Length == 0) throw new ArgumentException("String cannot be of zero length.", "oldValue");
        return oldValue;
    }

    public static bool IgnoresCase(StringComparison comparison) => ((int)comparison & 1) == 1;

    // Text to compare ordinally, of the same length.
    public static string Fold(string text, StringComparison comparison) =>
        text != null && IgnoresCase(comparison) ? text.ToUpper() : text;

    // Unlike CompareOrdinal, gives the difference in length whenever one text starts the other.
    public static int ComparePieces(string a, string b) =>
        a != null && b != null && (a.StartsWith(b) || b.StartsWith(a))
            ? a.Length - b.Length
            : string.CompareOrdinal(a, b);

    public static string Piece(string text, int start, int length)
    {
        if (start < 0 || start > text.Length || start > text.Length - length) throw Require.BadIndex("startIndex");
        return length < 0 ? throw Require.BadIndex("length") : text.Part(start, start + length);
    }

    public static char At(string s, int index)
    {
        Require.NotNull(s, "s");
        return (uint)index < (uint)s.Length ? s[index] : throw new ArgumentOutOfRangeException("index");
    }

    public static string UpTo(string text, int start, int length) =>
        text == null ? null : text.Substring(start, Math.Min(length, text.Length - start));

    public static Exception BadSubstring(string text, int start, int length)
    {
        Require.That(start >= 0, "startIndex", "StartIndex cannot be less than zero.");
        Require.That(start <= text.Length, "startIndex", "startIndex cannot be larger than length of string.");
        Require.That(length >= 0, "length", "Length cannot be less than zero.");
        return new ArgumentOutOfRangeException(
            "length", "Index and length must refer to a location within the string.");
    }

    public static string Remove(string text, int start, int count)
    {
        Require.That(start >= 0, "startIndex", "StartIndex cannot be less than zero.");
        Require.That(count >= 0, "count", "Count cannot be less than zero.");
        Require.That(
            count <= text.Length - start, "count", "Index and count must refer to a location within the string.");
        return text.Part(0, start) + text.Part(start + count, text.Length);
    }

    public static string Padding(string text, int totalWidth, char padding)
    {
        Require.NonNegative(totalWidth, "totalWidth");
        return totalWidth > text.Length ? padding.ToString().Repeat(totalWidth - text.Length) : "";
    }

    public static int FindAny(string text, char[] anyOf, int start, int step)
    {
        Require.NotNull(anyOf, "anyOf");
        for (int i = start; i >= 0 && i < text.Length; i += step)
        {
            if (Array.IndexOf(anyOf, text[i]) >= 0) return i;
        }
        return -1;
    }

    // Keeps the result of a backward search only if it lies in the stretch that was asked for.
    public static int Within(int found, int last, int count)
    {
        Require.SearchRange(0, count, last + 1);
        return found > last - count ? found : -1;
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

    public static string Replace(string text, string oldValue, string newValue, StringComparison comparison)
    {
        string folded = Fold(text, comparison);
        string sought = Fold(oldValue, comparison);
        var result = new StringBuilder();
        int done = 0;
        for (int at = folded.IndexOf(sought); at >= 0; at = folded.IndexOf(sought, done))
        {
            result.Append(text.Part(done, at)).Append(newValue);
            done = at + sought.Length;
        }
        return result.Append(text.Substring(done)).ToString();
    }

    public static string ReplaceLineEndings(string text, string replacement) =>
        text.Replace("\r\n", "\n").Replace('\r', '\n').Replace("\n", replacement);

    public static string Join<T>(string separator, IEnumerable<T> values)
    {
        Require.NotNull(values, "values");
        var text = new StringBuilder();
        string before = "";
        foreach (T value in values)
        {
            text.Append(before);
            if (value != null) text.Append(value.ToString());
            before = separator;
        }
        return text.ToString();
    }

    public static string[] OfEach(char[] chars)
    {
        var strings = new string[chars == null ? 0 : chars.Length];
        for (int i = 0; i < strings.Length; i++) strings[i] = chars[i].ToString();
        return strings;
    }

    // Without separators, splits at white space.
    public static string[] Split(string text, string[] separators, int count, StringSplitOptions options)
    {
        Require.That(count >= 0, "count", "Count cannot be less than zero.");
        if (count == int.MaxValue && separators?.Length == 1 && separators[0]?.Length == 1)
        {
            return SplitAt(text, separators[0][0], options);
        }
        var parts = new List<string>();
        bool dropEmpty = (options & StringSplitOptions.RemoveEmptyEntries) != 0;
        int start = 0;
        for (int i = 0; i < text.Length && count > 1; i++)
        {
            bool inLastPart = parts.Count == count - 1;
            if (inLastPart && (!dropEmpty || i > start)) break;
            int width = SeparatorWidth(text, i, separators);
            if (width == 0) continue;
            AddPart(parts, text.Part(start, i), options);
            start = i + width;
            i = start - 1;
        }
        if (count > 0) AddPart(parts, text.Part(start, text.Length), options);
        return parts.ToArray();
    }

    private static string[] SplitAt(string text, char separator, StringSplitOptions options)
    {
        var parts = new List<string>();
        int start = 0;
        for (int end = 0; end <= text.Length; end++)
        {
            if (end < text.Length && text[end] != separator) continue;
            AddPart(parts, text.Part(start, end), options);
            start = end + 1;
        }
        return parts.ToArray();
    }

    private static int SeparatorWidth(string text, int at, string[] separators)
    {
        if (separators == null || separators.Length == 0) return char.IsWhiteSpace(text[at]) ? 1 : 0;
        foreach (string separator in separators)
        {
            if (!string.IsNullOrEmpty(separator) && separator[0] == text[at] && text.HasAt(separator, at))
            {
                return separator.Length;
            }
        }
        return 0;
    }

    private static void AddPart(List<string> parts, string part, StringSplitOptions options)
    {
        if ((options & StringSplitOptions.TrimEntries) != 0) part = part.Trim();
        if (part.Length > 0 || (options & StringSplitOptions.RemoveEmptyEntries) == 0) parts.Add(part);
    }
}
