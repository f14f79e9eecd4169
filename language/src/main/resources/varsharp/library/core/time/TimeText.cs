using System.Globalization;

namespace System
{
    internal enum DateType { DateTime, DateTimeOffset, DateOnly, TimeOnly }

    // Dates and durations to and from text. A zone is the minutes of a DateTimeOffset's offset, or else a DateTimeKind.
    internal static class TimeText
    {
        private const DateTimeStyles Assumptions = DateTimeStyles.AssumeLocal | DateTimeStyles.AssumeUniversal;

        public static string Write(DateType type, long ticks, int zone, string format, IFormatProvider provider) =>
            WriteDate(type, ticks, zone, format, Culture.Dates(provider));

        public static string Write(long ticks, string format, IFormatProvider provider) =>
            WriteDuration(ticks, format, format == "g" || format == "G" ? Culture.DecimalSeparator(provider) : ".");

        // The format is a string, an array of them, or null for any layout.
        public static object Read(
            DateType type, string text, object format, IFormatProvider provider, DateTimeStyles styles)
        {
            string name = format == null ? "styles" : "style";
            if ((uint)styles > (type >= DateType.DateOnly ? 7 : 255))
            {
                throw new ArgumentException(type >= DateType.DateOnly
                    ? "The only allowed values for the styles are AllowWhiteSpaces, AllowTrailingWhite, "
                        + "AllowLeadingWhite, and AllowInnerWhite."
                    : "An undefined DateTimeStyles value is being used.", type >= DateType.DateOnly ? "style" : name);
            }
            if (type == DateType.DateTimeOffset && (styles & DateTimeStyles.NoCurrentDateDefault) != 0)
            {
                throw new ArgumentException(
                    "The DateTimeStyles value 'NoCurrentDateDefault' is not allowed when parsing DateTimeOffset.",
                        "styles");
            }
            if ((styles & Assumptions) == Assumptions)
            {
                throw new ArgumentException(
                    "The DateTimeStyles values AssumeLocal and AssumeUniversal cannot be used together.", name);
            }
            if (type == DateType.DateTime && (styles & DateTimeStyles.RoundtripKind) != 0
                && (styles & (Assumptions | DateTimeStyles.AdjustToUniversal)) != 0)
            {
                throw new ArgumentException("The DateTimeStyles value RoundtripKind cannot be used with the values "
                    + "AssumeLocal, AssumeUniversal or AdjustToUniversal.", name);
            }
            return ReadDate(type, text ?? "", format, Culture.Dates(provider), styles, Environment.UtcTicks());
        }

        public static object Read(string text, object format, IFormatProvider provider, TimeSpanStyles styles) =>
            (uint)styles <= 1
                ? ReadDuration(
                    text ?? "", format, Culture.DecimalSeparator(provider), styles == TimeSpanStyles.AssumeNegative)
                : throw new ArgumentException("An undefined TimeSpanStyles value is being used.", "styles");

        public static extern bool Failed(object reading);

        // Throws if the reading failed.
        public static extern long TicksOf(object reading);

        public static extern int ZoneOf(object reading);

        private static extern string WriteDate(DateType type, long ticks, int zone, string format, object culture);
        private static extern string WriteDuration(long ticks, string format, string point);
        private static extern object ReadDuration(string text, object format, string point, bool assumeNegative);

        private static extern object ReadDate(
            DateType type, string text, object format, object culture, DateTimeStyles styles, long now);
    }
}

namespace System.Globalization
{
    [Flags]
    public enum DateTimeStyles
    {
        None = 0, AllowLeadingWhite = 1, AllowTrailingWhite = 2, AllowInnerWhite = 4, AllowWhiteSpaces = 7,
        NoCurrentDateDefault = 8, AdjustToUniversal = 16, AssumeLocal = 32, AssumeUniversal = 64, RoundtripKind = 128
    }

    [Flags]
    public enum TimeSpanStyles { None = 0, AssumeNegative = 1 }
}
