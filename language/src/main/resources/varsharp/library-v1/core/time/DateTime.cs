using System.Globalization;

namespace System;

public enum DayOfWeek { Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday }

public enum DateTimeKind { Unspecified, Utc, Local }

// The local time zone is UTC.
[Written("{Ticks:moment}")]
public readonly struct DateTime : IComparable, IComparable<DateTime>, IEquatable<DateTime>, IFormattable, IConvertible
{
    internal const long UnixEpochTicks = 621355968000000000;
    private const long MaxTicks = 3155378975999999999;
    private const string Unrepresentable = "The added or subtracted value results in an un-representable DateTime.";

    public static readonly DateTime MinValue = new DateTime(0);
    public static readonly DateTime MaxValue = new DateTime(MaxTicks);
    public static readonly DateTime UnixEpoch = new DateTime(UnixEpochTicks, DateTimeKind.Utc);

    public DateTime(long ticks, DateTimeKind kind = DateTimeKind.Unspecified)
    {
        Require.That(
            (ulong)ticks <= MaxTicks, "ticks",
            "Ticks must be between DateTime.MinValue.Ticks and DateTime.MaxValue.Ticks.");
        Ticks = ticks;
        Kind = kind;
    }

    public DateTime(int year, int month, int day) : this(year, month, day, 0, 0, 0) { }

    public DateTime(int year, int month, int day, int hour, int minute, int second, DateTimeKind kind)
        : this(year, month, day, hour, minute, second, 0, kind) { }

    public DateTime(
        int year, int month, int day, int hour, int minute, int second, int millisecond = 0, DateTimeKind kind = 0)
    {
        Require.That(
            Gregorian.IsDate(year, month, day), null,
            "Year, Month, and Day parameters describe an un-representable DateTime.");
        Require.That(
            Gregorian.IsTime(hour, minute, second), null,
            "Hour, Minute, and Second parameters describe an un-representable DateTime.");
        Require.That((uint)millisecond < 1000, "millisecond", "Valid values are between 0 and 999, inclusive.");
        Ticks = new TimeSpan(Gregorian.DayNumber(year, month, day), hour, minute, second, millisecond).Ticks;
        Kind = kind;
    }

    public static DateTime UtcNow => new DateTime(Environment.UtcTicks(), DateTimeKind.Utc);
    public static DateTime Now => UtcNow.ToLocalTime();
    public static DateTime Today => Now.Date;

    public long Ticks { get; }
    public DateTimeKind Kind { get; }
    public DateTime Date => new DateTime(Ticks - TimeOfDay.Ticks, Kind);
    public TimeSpan TimeOfDay => new TimeSpan(Ticks % TimeSpan.TicksPerDay);
    public int Year => Gregorian.YearOf(DayNumber);
    public int Month => Gregorian.MonthOf(DayNumber);
    public int Day => DayNumber - Gregorian.DayNumber(Year, Month, 1) + 1;
    public int DayOfYear => DayNumber - Gregorian.DayNumber(Year, 1, 1) + 1;
    public DayOfWeek DayOfWeek => (DayOfWeek)((DayNumber + 1) % 7);
    public int Hour => TimeOfDay.Hours;
    public int Minute => TimeOfDay.Minutes;
    public int Second => TimeOfDay.Seconds;
    public int Millisecond => TimeOfDay.Milliseconds;
    internal int DayNumber => (int)(Ticks / TimeSpan.TicksPerDay);

    public static bool IsLeapYear(int year)
    {
        Require.That(year >= 1 && year <= 9999, "year", "Year must be between 1 and 9999.");
        return Gregorian.DaysIn(year, 2) == 29;
    }

    public static int DaysInMonth(int year, int month)
    {
        Require.That(month >= 1 && month <= 12, "month", "Month must be between one and twelve.");
        return Gregorian.DaysIn(year, month);
    }

    public static DateTime SpecifyKind(DateTime value, DateTimeKind kind) => new DateTime(value.Ticks, kind);
    public DateTime ToLocalTime() => SpecifyKind(this, DateTimeKind.Local);
    public DateTime ToUniversalTime() => SpecifyKind(this, DateTimeKind.Utc);

    public DateTime Add(TimeSpan value) => AddTicks(value.Ticks);
    public DateTime AddTicks(long value) => Moved(value, "value");
    public DateTime AddDays(double value) => AddRounded(value, TimeSpan.TicksPerDay);
    public DateTime AddHours(double value) => AddRounded(value, TimeSpan.TicksPerHour);
    public DateTime AddMinutes(double value) => AddRounded(value, TimeSpan.TicksPerMinute);
    public DateTime AddSeconds(double value) => AddRounded(value, TimeSpan.TicksPerSecond);
    public DateTime AddMilliseconds(double value) => AddRounded(value, TimeSpan.TicksPerMillisecond);

    public DateTime AddYears(int value)
    {
        Require.That(Math.Abs((long)value) <= 10000, "years", "Years value must be between +/-10000.");
        return AddMonths(value * 12);
    }

    public DateTime AddMonths(int months)
    {
        long index = Year * 12L + Month - 1 + months;
        Require.That(index >= 12 && index < 120000, "months", Unrepresentable);
        int year = (int)index / 12;
        int month = (int)index % 12 + 1;
        return AddDays(Gregorian.DayNumber(year, month, Math.Min(Day, DaysInMonth(year, month))) - DayNumber);
    }

    public TimeSpan Subtract(DateTime value) => this - value;
    public DateTime Subtract(TimeSpan value) => Moved(-value.Ticks, "value");
    public static int Compare(DateTime t1, DateTime t2) => t1.CompareTo(t2);
    public static bool Equals(DateTime t1, DateTime t2) => t1 == t2;

    public static DateTime operator +(DateTime d, TimeSpan t) => d.Moved(t.Ticks, "t");
    public static DateTime operator -(DateTime d, TimeSpan t) => d.Moved(-t.Ticks, "t");
    public static TimeSpan operator -(DateTime d1, DateTime d2) => new TimeSpan(d1.Ticks - d2.Ticks);
    public static bool operator ==(DateTime left, DateTime right) => left.Ticks == right.Ticks;
    public static bool operator !=(DateTime left, DateTime right) => left.Ticks != right.Ticks;
    public static bool operator <(DateTime left, DateTime right) => left.Ticks < right.Ticks;
    public static bool operator <=(DateTime left, DateTime right) => left.Ticks <= right.Ticks;
    public static bool operator >(DateTime left, DateTime right) => left.Ticks > right.Ticks;
    public static bool operator >=(DateTime left, DateTime right) => left.Ticks >= right.Ticks;

    public int CompareTo(DateTime value) => Ticks.CompareTo(value.Ticks);
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<DateTime>(value));
    public bool Equals(DateTime value) => this == value;
    public override bool Equals(object value) => value is DateTime && this == (DateTime)value;
    public override int GetHashCode() => Ticks.GetHashCode();

    public override string ToString() => ToString("G");
    public string ToString(IFormatProvider provider) => ToString();
    public string ToString(string format) => DateFormat.Format(this, null, format);
    public string ToString(string format, IFormatProvider provider) => ToString(format);
    public string ToShortDateString() => ToString("d");
    public string ToLongDateString() => ToString("D");
    public string ToShortTimeString() => ToString("t");
    public string ToLongTimeString() => ToString("T");

    public static DateTime Parse(string s) => Parse(s, null);

    public static DateTime Parse(string s, IFormatProvider provider, DateTimeStyles styles = 0) =>
        TryParse(s, provider, styles, out DateTime result) ? result : throw DateParser.Failure(s, true);

    public static bool TryParse(string s, out DateTime result) => TryParse(s, null, DateTimeStyles.None, out result);

    public static bool TryParse(string s, IFormatProvider provider, DateTimeStyles styles, out DateTime result) =>
        Found(DateParser.AnyLayout(s), styles, out result);

    public static DateTime ParseExact(string s, string format, IFormatProvider provider, DateTimeStyles style = 0) =>
        ParseExact(s, new[] { format }, provider, style);

    public static DateTime ParseExact(string s, string[] formats, IFormatProvider provider, DateTimeStyles style) =>
        TryParseExact(s, formats, provider, style, out DateTime result) ? result : throw DateParser.Failure(s, false);

    public static bool TryParseExact(
        string s, string format, IFormatProvider provider, DateTimeStyles style, out DateTime result) =>
        TryParseExact(s, new[] { format }, provider, style, out result);

    public static bool TryParseExact(
        string s, string[] formats, IFormatProvider provider, DateTimeStyles style, out DateTime result) =>
        Found(
            DateParser.Exact((style & DateTimeStyles.AllowWhiteSpaces) != 0 ? s?.Trim() : s, formats), style,
            out result);

    private static bool Found(DateParser parsed, DateTimeStyles styles, out DateTime result)
    {
        result = parsed == null ? MinValue : parsed.ToDateTime(styles);
        return parsed != null;
    }

    // Whole milliseconds only, as in .NET Core 3.1.
    private DateTime AddRounded(double value, long unit)
    {
        double milliseconds = Math.Round(value * (unit / TimeSpan.TicksPerMillisecond), MidpointRounding.AwayFromZero);
        Require.That(
            Math.Abs(milliseconds) <= MaxTicks / TimeSpan.TicksPerMillisecond, "value",
            "Value to add was out of range.");
        return AddTicks((long)milliseconds * TimeSpan.TicksPerMillisecond);
    }

    private DateTime Moved(long ticks, string parameter)
    {
        Require.That(ticks >= -Ticks && ticks <= MaxTicks - Ticks, parameter, Unrepresentable);
        return new DateTime(Ticks + ticks, Kind);
    }
}

// The calendar, in days since 1 January of the year 1.
internal static class Gregorian
{
    public static bool IsDate(int year, int month, int day) =>
        year >= 1 && year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= DaysIn(year, month);

    public static bool IsTime(int hour, int minute, int second) =>
        (uint)hour < 24 && (uint)minute < 60 && (uint)second < 60;

    public static int DaysIn(int year, int month) => DayNumber(year, month + 1, 1) - DayNumber(year, month, 1);

    // Counts years from March, which puts the leap day last. Month 13 is the next January.
    public static int DayNumber(int year, int month, int day)
    {
        int years = month < 3 ? year - 1 : year;
        int months = month < 3 ? month + 9 : month - 3;
        return years * 365 + years / 4 - years / 100 + years / 400 + (153 * months + 2) / 5 + day - 307;
    }

    public static int YearOf(int dayNumber)
    {
        int year = (int)(dayNumber / 365.2425) + 2;
        while (DayNumber(year, 1, 1) > dayNumber) year--;
        return year;
    }

    public static int MonthOf(int dayNumber)
    {
        int year = YearOf(dayNumber);
        int month = 12;
        while (DayNumber(year, month, 1) > dayNumber) month--;
        return month;
    }
}
