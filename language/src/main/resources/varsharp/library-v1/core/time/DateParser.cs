using System.Globalization;
using System.Text.RegularExpressions;

namespace System;

// Reads a date and time by making a regular expression with a group for each field, named by its format letter.
internal sealed class DateParser
{
    private const string Zone = @"(?<z>Z|GMT|[+-]\d\d?(:?\d\d)?)";
    private const string MonthName = "(?<N>[a-z]{3,9})";

    private const string AnyDate =
        @"(?<y>\d{4})[-/. ](?<M>\d\d?)([-/. ](?<d>\d\d?))?"
        + @"|(?<M>\d\d?)[-/.](?<d>\d\d?)[-/.](?<y>\d{4}|\d\d)"
        + "|((?<W>[a-z]{3,9}),? )??(" + MonthName + @" (?<d>\d\d?),? (?<y>\d{4})"
        + @"|(?<d>\d\d?)[- /]" + MonthName + @"([- /,]+(?<y>\d{4}|\d\d))?)"
        + "|" + MonthName + @",? ((?<y>\d{4})|(?<d>\d\d?))|(?<y>\d{4}) " + MonthName;

    private const string AnyTime =
        @"((?<H>\d\d?):(?<m>\d\d?)(:(?<s>\d\d?)(\.(?<f>\d+))?)?( ?(?<t>[ap])m)?|(?<H>\d\d?) ?(?<t>[ap])m) ?" + Zone
            + "?";

    private DateTime clock;
    private string zone;

    // Null if the text is not a date or a time in one of the usual layouts.
    public static DateParser AnyLayout(string text) =>
        string.IsNullOrWhiteSpace(text) ? null : Read(text.Trim(), "(" + AnyDate + ")?((^|T|,? +)" + AnyTime + ")?");

    public static DateParser Exact(string text, string[] formats) => formats
        .Select(format => TimePattern.Pieces(DateFormat.Expand(format), DateFormat.Letters + "Z").Select(Expression))
        .Select(parts => text == null ? null : Read(text, string.Concat(parts)))
        .FirstOrDefault(parsed => parsed != null);

    public static Exception Failure(string text, bool anyLayout)
    {
        Require.NotNull(text, "s");
        Match word = Regex.Match(text, "[A-Za-z]+");
        if (!anyLayout || !word.Success || MonthOf(word.Value) > 0 || Regex.IsMatch(word.Value, "^(T|Z|[APap][Mm])$"))
        {
            return new FormatException("String '" + text + "' was not recognized as a valid DateTime.");
        }
        return new FormatException("The string '" + text + "' was not recognized as a valid DateTime. There is an "
            + "unknown word starting at index '" + word.Index + "'.");
    }

    public DateTimeOffset ToDateTimeOffset()
    {
        Match parts = Regex.Match(zone, @"(\d\d?):?(\d\d)?");
        var offset = new TimeSpan(int.Parse("0" + parts.Groups[1].Value), int.Parse("0" + parts.Groups[2].Value), 0);
        return new DateTimeOffset(clock, zone.StartsWith('-') ? -offset : offset);
    }

    public DateTime ToDateTime(DateTimeStyles styles)
    {
        if (zone == "" && (styles & (DateTimeStyles.AssumeLocal | DateTimeStyles.AssumeUniversal)) == 0) return clock;
        bool keepsUtc = styles.HasFlag(DateTimeStyles.RoundtripKind) && zone == "Z";
        DateTime moment = ToDateTimeOffset().UtcDateTime;
        return keepsUtc || styles.HasFlag(DateTimeStyles.AdjustToUniversal) ? moment : moment.ToLocalTime();
    }

    private static string Expression(TimePattern.Piece piece)
    {
        char letter = piece.Letter;
        switch (letter)
        {
            case '\0': return Regex.Escape(piece.Text);
            case 'M' when piece.Count > 2: return piece.Count == 3 ? "(?<N>[a-z]{3})" : MonthName;
            case 'd' when piece.Count > 2: return "(?<W>[a-z]{3,9})";
            case 't': return piece.Count == 1 ? "(?<t>[ap])" : "(?<t>[ap])m";
            case 'z': case 'Z': return Zone;
            case 'K': return Zone + "?";
            case 'g': return @"A\.D\.";
            case 'F': return @"(?<f>\d{0," + piece.Count + "})";
            default:
                string width = piece.Count == 1 && letter != 'f' ? "1,2" : piece.Count.ToString();
                return "(?<" + (letter == 'h' ? 'H' : letter) + @">\d{" + width + "})";
        }
    }

    private static DateParser Read(string text, string pattern)
    {
        Match match = Regex.Match(text, "^(" + pattern.Replace(@"\d", "[0-9]") + @")\z", RegexOptions.IgnoreCase);
        if (!match.Success) return null;
        string Text(string name) => match.Groups[name].Value;
        int Number(string name, int absent) => Text(name) == "" ? absent : int.Parse(Text(name));

        DateTime today = DateTime.Today;
        bool dated = Text("y") + Text("M") + Text("N") + Text("d") != "";
        int year = Number("y", today.Year);
        if (Text("y") != "" && Text("y").Length <= 2) year += year < 30 ? 2000 : 1900;
        int month = Text("N") != "" ? MonthOf(Text("N")) : Number("M", dated ? 1 : today.Month);
        int day = Number("d", dated ? 1 : today.Day);
        int hour = Number("H", 0);
        if (Text("t") != "" && hour <= 12) hour = hour % 12 + (Text("t").ToUpper() == "P" ? 12 : 0);
        if (!Gregorian.IsDate(year, month, day) || !Gregorian.IsTime(hour, Number("m", 0), Number("s", 0))) return null;

        var clock = new DateTime(year, month, day, hour, Number("m", 0), Number("s", 0));
        if (Text("W") != "" && !IsName(Text("W"), clock.DayOfWeek.ToString())) return null;
        return new DateParser { clock = clock.AddTicks(TimePattern.FractionTicks(Text("f"))), zone = Text("z") };
    }

    private static int MonthOf(string word) =>
        Array.FindIndex(DateFormat.Names.MonthNames, name => IsName(word, name)) + 1;

    private static bool IsName(string word, string name) =>
        (word.Length == 3 || word.Length == name.Length) && name.StartsWith(word, StringComparison.OrdinalIgnoreCase);
}
