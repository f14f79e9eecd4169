using System.Collections.Generic;

namespace System;

internal static class StringSplitter
{
    public static string[] OfEach(char[] chars)
    {
        var strings = new string[chars == null ? 0 : chars.Length];
        for (int i = 0; i < strings.Length; i++) strings[i] = chars[i].ToString();
        return strings;
    }

    // Without separators, splits at white space.
    public static string[] Split(string text, string[] separators, int count, StringSplitOptions options)
    {
        Strings.NotNegative(count, "count");
        if ((uint)options > 3) throw new ArgumentException("Value of flags is invalid.", "options");
        if (count == int.MaxValue && separators?.Length == 1 && separators[0]?.Length == 1)
        {
            return SplitAt(text, separators[0][0], options);
        }
        var parts = new List<string>();
        int start = 0;
        for (int i = 0; i < text.Length && count > 1; i++)
        {
            bool inLastPart = parts.Count == count - 1;
            int width = SeparatorWidth(text, i, separators);
            if (width == 0) continue;
            // The last part is all the rest, from the first entry that is kept.
            if (inLastPart && Entry(text.Part(start, i), options) != null) break;
            Add(parts, text.Part(start, i), options);
            start = i + width;
            i = start - 1;
        }
        if (count > 0) Add(parts, text.Part(start, text.Length), options);
        return parts.ToArray();
    }

    private static string[] SplitAt(string text, char separator, StringSplitOptions options)
    {
        var parts = new List<string>();
        int start = 0;
        for (int end = 0; end <= text.Length; end++)
        {
            if (end < text.Length && text[end] != separator) continue;
            Add(parts, text.Part(start, end), options);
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

    private static void Add(List<string> parts, string part, StringSplitOptions options)
    {
        string entry = Entry(part, options);
        if ((object)entry != null) parts.Add(entry);
    }

    // Null if the options drop it.
    private static string Entry(string part, StringSplitOptions options)
    {
        if ((options & StringSplitOptions.TrimEntries) != 0) part = part.Trim();
        return part.Length > 0 || (options & StringSplitOptions.RemoveEmptyEntries) == 0 ? part : null;
    }
}
