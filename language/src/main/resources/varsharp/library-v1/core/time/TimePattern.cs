using System.Text;
using System.Text.RegularExpressions;

namespace System;

// A custom date or time format string, as a sequence of pieces.
internal static class TimePattern
{
    // Either a run of one of the letters that stand for a field, or literal text with a letter of '\0'.
    internal sealed class Piece
    {
        public char Letter;
        public int Count;
        public string Text;
        public bool Quoted;
    }

    public static IEnumerable<Piece> Pieces(string format, string letters)
    {
        for (int at = 0; at < format.Length;)
        {
            int start = at;
            char c = format[at++];
            if (c == '%') continue;
            if (c == '\'' || c == '"' || c == '\\')
            {
                int end = c == '\\' ? at + 1 : format.IndexOf(c, at);
                if (end < 0 || end > format.Length) throw Require.BadFormat();
                yield return new Piece { Text = format.Part(at, end), Quoted = true };
                at = c == '\\' ? end : end + 1;
            }
            else if (letters.Contains(c))
            {
                while (at < format.Length && format[at] == c) at++;
                yield return new Piece { Letter = c, Count = at - start };
            }
            else yield return new Piece { Text = c.ToString() };
        }
    }

    public static string Padded(long value, int width) => value.ToString().PadLeft(width, '0');

    // The leading digits of the fraction of a second, for f; without trailing zeros, for F.
    public static string Fraction(long ticks, Piece piece)
    {
        if (piece.Count > 7) throw Require.BadFormat();
        string digits = Padded(Math.Abs(ticks % TimeSpan.TicksPerSecond), 7).Substring(0, piece.Count);
        return piece.Letter == 'F' ? digits.TrimEnd('0') : digits;
    }

    public static long FractionTicks(string digits) => long.Parse(digits.PadRight(7, '0').Substring(0, 7));
}

internal static class TimeSpanText
{
    public static string Format(TimeSpan span, string format)
    {
        if (format != null && format.Length > 1) return Custom(span, format);
        string sign = span.Ticks < 0 ? "-" : "";
        bool hasFraction = span.Ticks % TimeSpan.TicksPerSecond != 0;
        if (format == "G") return sign + Custom(span, @"d\:hh\:mm\:ss\.fffffff");
        if (format == "g")
        {
            return sign
                + Custom(span, (span.Days != 0 ? @"d\:" : "") + @"h\:mm\:ss" + (hasFraction ? @"\.FFFFFFF" : ""));
        }
        if (!string.IsNullOrEmpty(format) && !"ctT".Contains(format)) throw Require.BadFormat();
        return sign + Custom(span, (span.Days != 0 ? @"d\." : "") + @"hh\:mm\:ss" + (hasFraction ? @"\.fffffff" : ""));
    }

    private static string Custom(TimeSpan span, string format)
    {
        var text = new StringBuilder();
        int[] fields = { span.Days, span.Hours, span.Minutes, span.Seconds };
        foreach (TimePattern.Piece piece in TimePattern.Pieces(format, "dhmsfF"))
        {
            int field = "dhms".IndexOf(piece.Letter);
            if (piece.Quoted) text.Append(piece.Text);
            else if (piece.Letter == '\0' || (field > 0 && piece.Count > 2)) throw Require.BadFormat();
            else if (field < 0) text.Append(TimePattern.Fraction(span.Ticks, piece));
            else text.Append(TimePattern.Padded(Math.Abs(fields[field]), piece.Count));
        }
        return text.ToString();
    }

    public static TimeSpan Parse(string text)
    {
        Require.NotNull(text, "input");
        TimeSpan result;
        if (TryParse(text, out result)) return result;
        if (!Read(text).Success)
        {
            throw new FormatException("String '" + text + "' was not recognized as a valid TimeSpan.");
        }
        throw new OverflowException(
            "The TimeSpan string '" + text + "' could not be parsed because at least one of the "
            + "numeric components is out of range or contains too many digits.");
    }

    public static bool TryParse(string text, out TimeSpan result)
    {
        result = TimeSpan.Zero;
        Match match = Read(text ?? "");
        if (!match.Success) return false;
        int[] parts = "dhms".Select(name => int.Parse("0" + match.Groups[name.ToString()].Value)).ToArray();
        // Three numbers that cannot be a time of day are days, hours and minutes.
        if (parts[1] > 23 && !match.Groups["d"].Success && match.Groups["s"].Success)
        {
            parts = new[] { parts[1], parts[2], parts[3], 0 };
        }
        if (parts[0] >= TimeSpan.MaxValue.Days || !Gregorian.IsTime(parts[1], parts[2], parts[3])) return false;
        long ticks = new TimeSpan(parts[0], parts[1], parts[2], parts[3]).Ticks
            + TimePattern.FractionTicks(match.Groups["f"].Value);
        result = new TimeSpan(text.Contains('-') ? -ticks : ticks);
        return true;
    }

    private static Match Read(string text) => Regex.Match(
        text.Trim(),
        @"^-?((?<d>[0-9]{1,8})|((?<d>[0-9]{1,8})[.:])??(?<h>[0-9]{1,8}):(?<m>[0-9]{1,8})"
            + @"(:(?<s>[0-9]{1,8})(\.(?<f>[0-9]{1,7}))?)?)$");
}
