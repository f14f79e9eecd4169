namespace System;

// The searches behind MemoryExtensions. A null comparer means default equality.
internal static class SpanSearch
{
    public static bool Same<T>(T a, T b, IEqualityComparer<T> comparer) =>
        comparer == null ? Comparing.Equal(a, b) : comparer.Equals(a, b);

    public static int First<T>(ReadOnlySpan<T> span, T value, IEqualityComparer<T> comparer)
    {
        for (int i = 0; i < span.Length; i++)
        {
            if (Same(span[i], value, comparer)) return i;
        }
        return -1;
    }

    // The first item that is among the values, or that is not.
    public static int FirstOf<T>(ReadOnlySpan<T> span, ReadOnlySpan<T> values, bool among, IEqualityComparer<T> comparer)
    {
        for (int i = 0; i < span.Length; i++)
        {
            if (First(values, span[i], comparer) >= 0 == among) return i;
        }
        return -1;
    }

    public static int LastOf<T>(ReadOnlySpan<T> span, ReadOnlySpan<T> values, bool among, IEqualityComparer<T> comparer)
    {
        int index = span.Length - 1;
        while (index >= 0 && First(values, span[index], comparer) >= 0 != among) index--;
        return index;
    }

    public static int FirstBetween<T>(ReadOnlySpan<T> span, T low, T high, bool inside) where T : IComparable<T>
    {
        for (int i = 0; i < span.Length; i++)
        {
            if ((low.CompareTo(span[i]) <= 0 && high.CompareTo(span[i]) >= 0) == inside) return i;
        }
        return -1;
    }

    public static int Leading<T>(ReadOnlySpan<T> span, ReadOnlySpan<T> values)
    {
        int other = FirstOf(span, values, false, null);
        return other < 0 ? span.Length : other;
    }

    public static int LeadingSpace(ReadOnlySpan<char> span)
    {
        int count = 0;
        while (count < span.Length && char.IsWhiteSpace(span[count])) count++;
        return count;
    }

    // How many items are the same from the start.
    public static int Agreeing<T>(ReadOnlySpan<T> a, ReadOnlySpan<T> b, IEqualityComparer<T> comparer)
    {
        int same = 0;
        while (same < a.Length && same < b.Length && Same(a[same], b[same], comparer)) same++;
        return same;
    }

    public static int FirstRun<T>(ReadOnlySpan<T> span, ReadOnlySpan<T> run, IEqualityComparer<T> comparer)
    {
        for (int i = 0; i <= span.Length - run.Length; i++)
        {
            if (Agreeing(span.Slice(i), run, comparer) == run.Length) return i;
        }
        return -1;
    }

    public static int LastRun<T>(ReadOnlySpan<T> span, ReadOnlySpan<T> run, IEqualityComparer<T> comparer)
    {
        for (int i = span.Length - run.Length; i >= 0; i--)
        {
            if (Agreeing(span.Slice(i), run, comparer) == run.Length) return i;
        }
        return -1;
    }

    public static int CountRuns<T>(ReadOnlySpan<T> span, ReadOnlySpan<T> run, IEqualityComparer<T> comparer)
    {
        int count = 0;
        for (int at; !run.IsEmpty && (at = FirstRun(span, run, comparer)) >= 0; count++) span = span.Slice(at + run.Length);
        return count;
    }

    public static int Compare<T>(ReadOnlySpan<T> a, ReadOnlySpan<T> b)
    {
        for (int i = 0; i < a.Length && i < b.Length; i++)
        {
            int order = Comparer<T>.Default.Compare(a[i], b[i]);
            if (order != 0) return order;
        }
        bool isText = typeof(T) == typeof(char) || typeof(T) == typeof(byte);
        return isText ? a.Length - b.Length : a.Length.CompareTo(b.Length);
    }

    public static int Bisect<T>(ReadOnlySpan<T> span, Func<T, int> wantedComparedTo)
    {
        int low = 0, high = span.Length - 1;
        while (low <= high)
        {
            int middle = (low + high) >>> 1;
            int order = wantedComparedTo(span[middle]);
            if (order == 0) return middle;
            if (order > 0) low = middle + 1;
            else high = middle - 1;
        }
        return ~low;
    }

    // The last range that there is room for takes all the rest.
    public static int Ranges(MemoryExtensions.SpanSplitEnumerator<char> parts, Span<Range> into, StringSplitOptions options)
    {
        ReadOnlySpan<char> text = parts.Source;
        bool trims = (options & StringSplitOptions.TrimEntries) != 0;
        bool keepsEmpty = (options & StringSplitOptions.RemoveEmptyEntries) == 0;
        int count = 0;
        while (count < into.Length && parts.MoveNext())
        {
            if (!keepsEmpty && (trims ? text[parts.Current].IsWhiteSpace() : text[parts.Current].IsEmpty)) continue;
            int start = parts.Current.Start.Value;
            int end = count == into.Length - 1 ? text.Length : parts.Current.End.Value;
            if (trims)
            {
                start += LeadingSpace(text[start..end]);
                end = start + text[start..end].TrimEnd().Length;
            }
            into[count++] = start..end;
        }
        return count;
    }
}
