using System.Globalization;
using System.Text;

namespace System
{
    // The standard and custom date formats of the invariant culture.
    internal static class DateFormat
    {
        public const string Letters = "yMdhHmsfFtzKg";

        // The offset is null for a DateTime.
        public static string Format(DateTime clock, TimeSpan? offset, string format)
        {
            if (offset != null && (format == "u" || format == "r" || format == "R")) clock -= offset.Value;
            var text = new StringBuilder();
            foreach (TimePattern.Piece piece in TimePattern.Pieces(Expand(format), Letters))
            {
                string part = piece.Text ?? Field(clock, offset, piece);
                if (piece.Letter == 'F' && part == "" && text.Length > 0 && text[text.Length - 1] == '.') text.Length--;
                text.Append(part);
            }
            return text.ToString();
        }

        public static string Expand(string format)
        {
            if (format != null && format.Length > 1) return format;
            switch (string.IsNullOrEmpty(format) ? 'G' : format[0])
            {
                case 'd': return "MM/dd/yyyy";
                case 'D': return "dddd, dd MMMM yyyy";
                case 't': return "HH:mm";
                case 'T': return "HH:mm:ss";
                case 'f': return "dddd, dd MMMM yyyy HH:mm";
                case 'F': case 'U': return "dddd, dd MMMM yyyy HH:mm:ss";
                case 'g': return "MM/dd/yyyy HH:mm";
                case 'G': return "MM/dd/yyyy HH:mm:ss";
                case 'm': case 'M': return "MMMM dd";
                case 'y': case 'Y': return "yyyy MMMM";
                case 'o': case 'O': return "yyyy-MM-ddTHH:mm:ss.fffffffK";
                case 'r': case 'R': return "ddd, dd MMM yyyy HH:mm:ss 'GMT'";
                case 's': return "yyyy-MM-ddTHH:mm:ss";
                case 'u': return "yyyy-MM-dd HH:mm:ssZ";
                default: throw Require.BadFormat();
            }
        }

        private static string Field(DateTime clock, TimeSpan? offset, TimePattern.Piece piece)
        {
            int count = piece.Count;
            switch (piece.Letter)
            {
                case 'y': return TimePattern.Padded(count <= 2 ? clock.Year % 100 : clock.Year, count);
                case 'M': return count <= 2 ? Short(clock.Month, count) : Name(Names.GetMonthName(clock.Month), count);
                case 'd': return count <= 2 ? Short(clock.Day, count) : Name(clock.DayOfWeek.ToString(), count);
                case 'h': return Short((clock.Hour + 11) % 12 + 1, count);
                case 'H': return Short(clock.Hour, count);
                case 'm': return Short(clock.Minute, count);
                case 's': return Short(clock.Second, count);
                case 't': return (clock.Hour < 12 ? "A" : "P") + (count > 1 ? "M" : "");
                case 'g': return "A.D.";
                case 'z': return Zone(offset ?? TimeSpan.Zero, count);
                case 'K':
                    if (offset != null || clock.Kind == DateTimeKind.Local) return Zone(offset ?? TimeSpan.Zero, 3);
                    return clock.Kind == DateTimeKind.Utc ? "Z" : "";
                default: return TimePattern.Fraction(clock.Ticks, piece);
            }
        }

        public static DateTimeFormatInfo Names => DateTimeFormatInfo.InvariantInfo;
        public static string Name(string full, int count) => count == 3 ? full.Substring(0, 3) : full;
        private static string Short(int value, int count) => TimePattern.Padded(Math.Abs(value), Math.Min(count, 2));

        private static string Zone(TimeSpan offset, int count) =>
            (offset.Ticks < 0 ? "-" : "+") + Short(offset.Hours, count)
                + (count > 2 ? ":" + Short(offset.Minutes, 2) : "");
    }
}

namespace System.Globalization
{
    public sealed class DateTimeFormatInfo : IFormatProvider
    {
        public static DateTimeFormatInfo InvariantInfo { get; } = new DateTimeFormatInfo();
        public static DateTimeFormatInfo CurrentInfo => InvariantInfo;

        public string[] MonthNames => new[]
        {
            "January", "February", "March", "April", "May", "June", "July", "August", "September", "October",
            "November", "December", ""
        };

        public string[] DayNames => Enum.GetNames(typeof(DayOfWeek));
        public string GetDayName(DayOfWeek dayofweek) => dayofweek.ToString();
        public string GetAbbreviatedDayName(DayOfWeek dayofweek) => DateFormat.Name(GetDayName(dayofweek), 3);
        public string GetAbbreviatedMonthName(int month) => DateFormat.Name(GetMonthName(month), 3);

        public string GetMonthName(int month)
        {
            Require.That(month >= 1 && month <= 13, "month", "Valid values are between 1 and 13, inclusive.");
            return MonthNames[month - 1];
        }

        public object GetFormat(Type formatType) => formatType == typeof(DateTimeFormatInfo) ? this : null;
    }

    [Flags]
    public enum DateTimeStyles
    {
        None = 0, AllowLeadingWhite = 1, AllowTrailingWhite = 2, AllowInnerWhite = 4, AllowWhiteSpaces = 7,
        AdjustToUniversal = 16, AssumeLocal = 32, AssumeUniversal = 64, RoundtripKind = 128
    }
}
