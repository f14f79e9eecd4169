using System.Globalization;

namespace System;

public enum DayOfWeek { Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday }

public enum DateTimeKind { Unspecified, Utc, Local }

// The local time zone is UTC.
[Written("{Ticks:moment}")]
public readonly struct DateTime : IComparable, IComparable<DateTime>, IEquatable<DateTime>, ISpanFormattable, IConvertible
{
    internal const long UnixEpochTicks = 621355968000000000;
    internal const long MaxTicks = 3155378975999999999;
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
        Kind = (uint)kind <= 2 ? kind : throw new ArgumentException("Invalid DateTimeKind value.", "kind");
    }

    public DateTime(int year, int month, int day) : this(year, month, day, 0, 0, 0) { }

    public DateTime(int year, int month, int day, int hour, int minute, int second, DateTimeKind kind)
        : this(year, month, day, hour, minute, second, 0, kind) { }

    public DateTime(DateOnly date, TimeOnly time, DateTimeKind kind = 0) : this(date.ToDateTime(time).Ticks, kind) { }

    public DateTime(int year, int month, int day, int hour, int minute, int second, int millisecond, DateTimeKind kind)
        : this(year, month, day, hour, minute, second, millisecond, 0, kind) { }

    public DateTime(
        int year, int month, int day, int hour, int minute, int second, int millisecond = 0, int microsecond = 0,
        DateTimeKind kind = 0)
    {
        Require.That((uint)millisecond < 1000, "millisecond", "Valid values are between 0 and 999, inclusive.");
        Require.That((uint)microsecond < 1000, "microsecond", "Valid values are between 0 and 999, inclusive.");
        Require.That(
            Gregorian.IsDate(year, month, day), null,
            "Year, Month, and Day parameters describe an un-representable DateTime.");
        Require.That(
            Gregorian.IsTime(hour, minute, second), null,
            "Hour, Minute, and Second parameters describe an un-representable DateTime.");
        int days = Gregorian.DayNumber(year, month, day);
        this = new DateTime(new TimeSpan(days, hour, minute, second, millisecond, microsecond).Ticks, kind);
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
    public int Microsecond => TimeOfDay.Microseconds;
    public int Nanosecond => TimeOfDay.Nanoseconds;
    internal int DayNumber => (int)(Ticks / TimeSpan.TicksPerDay);

    public void Deconstruct(out int year, out int month, out int day) => (year, month, day) = (Year, Month, Day);

    public void Deconstruct(out DateOnly date, out TimeOnly time) =>
        (date, time) = (DateOnly.FromDateTime(this), TimeOnly.FromDateTime(this));

    public static bool IsLeapYear(int year)
    {
        Require.That(year >= 1 && year <= 9999, "year", "Year must be between 1 and 9999.");
        return Gregorian.DaysIn(year, 2) == 29;
    }

    public static int DaysInMonth(int year, int month)
    {
        Require.That(month >= 1 && month <= 12, "month", "Month must be between one and twelve.");
        return IsLeapYear(year) && month == 2 ? 29 : Gregorian.DaysIn(1, month);
    }

    public static DateTime SpecifyKind(DateTime value, DateTimeKind kind) => new DateTime(value.Ticks, kind);
    public DateTime ToLocalTime() => SpecifyKind(this, DateTimeKind.Local);
    public DateTime ToUniversalTime() => SpecifyKind(this, DateTimeKind.Utc);

    public DateTime Add(TimeSpan value) => AddTicks(value.Ticks);
    public DateTime AddTicks(long value) => Moved(value, "value");
    public DateTime AddDays(double value) => AddUnits(value, TimeSpan.TicksPerDay);
    public DateTime AddHours(double value) => AddUnits(value, TimeSpan.TicksPerHour);
    public DateTime AddMinutes(double value) => AddUnits(value, TimeSpan.TicksPerMinute);
    public DateTime AddSeconds(double value) => AddUnits(value, TimeSpan.TicksPerSecond);
    public DateTime AddMilliseconds(double value) => AddUnits(value, TimeSpan.TicksPerMillisecond);
    public DateTime AddMicroseconds(double value) => AddUnits(value, TimeSpan.TicksPerMicrosecond);
    public bool IsDaylightSavingTime() => false;

    public DateTime AddYears(int value)
    {
        Require.That(Math.Abs((long)value) <= 10000, "value", "Years value must be between +/-10000.");
        Require.That(Year + value >= 1 && Year + value <= 9999, "value", Unrepresentable);
        return AddMonths(value * 12);
    }

    public DateTime AddMonths(int months)
    {
        Require.That(Math.Abs((long)months) <= 120000, "months", "Months value must be between +/-120000.");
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
    public TypeCode GetTypeCode() => TypeCode.DateTime;

    public override string ToString() => ToString(null, null);
    public string ToString(string format) => ToString(format, null);

    public string ToString(string format, IFormatProvider provider) =>
        TimeText.Write(DateType.DateTime, Ticks, (int)Kind, format, provider);

    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default,
        IFormatProvider provider = null) =>
        Strings.TryWrite(ToString(format.ToString(), provider), destination, out charsWritten);

    public string ToString(IFormatProvider provider) => ToString(null, provider);
    public string ToShortDateString() => ToString("d");
    public string ToLongDateString() => ToString("D");
    public string ToShortTimeString() => ToString("t");
    public string ToLongTimeString() => ToString("T");

    public static DateTime Parse(string s) => Parse(s, null);
    public static DateTime Parse(string s, IFormatProvider provider) => Of(Read(Given(s), null, provider, 0));

    public static DateTime Parse(ReadOnlySpan<char> s, IFormatProvider provider = null) =>
        Parse(s.ToString(), provider);

    public static DateTime Parse(string s, IFormatProvider provider, DateTimeStyles styles) =>
        Of(Read(Given(s), null, provider, styles));

    public static bool TryParse(string s, out DateTime result) => TryParse(s, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out DateTime result) => TryParse(s.ToString(), out result);

    public static bool TryParse(string s, IFormatProvider provider, out DateTime result) =>
        Found(Read(s, null, provider, 0), out result);

    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider provider, out DateTime result) =>
        TryParse(s.ToString(), provider, out result);

    public static bool TryParse(string s, IFormatProvider provider, DateTimeStyles styles, out DateTime result) =>
        Found(Read(s, null, provider, styles), out result);

    public static DateTime ParseExact(string s, string format, IFormatProvider provider, DateTimeStyles style = 0) =>
        Of(Read(Given(s), format ?? throw new ArgumentNullException("format"), provider, style));

    public static bool TryParseExact(
        string s, string format, IFormatProvider provider, DateTimeStyles style, out DateTime result) =>
        Found(Read(s, format ?? "", provider, style), out result);

    public static DateTime ParseExact(string s, string[] formats, IFormatProvider provider, DateTimeStyles style = 0) =>
        Of(Read(Given(s), formats ?? throw new ArgumentNullException("formats"), provider, style));

    public static bool TryParseExact(
        string s, string[] formats, IFormatProvider provider, DateTimeStyles style, out DateTime result) =>
        Found(Read(s, (object)formats ?? "", provider, style), out result);

    public static DateTime ParseExact(
        ReadOnlySpan<char> s, ReadOnlySpan<char> format, IFormatProvider provider, DateTimeStyles style = 0) =>
        ParseExact(s.ToString(), format.ToString(), provider, style);

    private static string Given(string s) => s ?? throw new ArgumentNullException("s");

    private static bool Found(object reading, out DateTime result)
    {
        result = TimeText.Failed(reading) ? default : Of(reading);
        return !TimeText.Failed(reading);
    }

    private static object Read(string text, object format, IFormatProvider provider, DateTimeStyles styles) =>
        TimeText.Read(DateType.DateTime, text, format, provider, styles);

    private static DateTime Of(object reading) =>
        new DateTime(TimeText.TicksOf(reading), (DateTimeKind)TimeText.ZoneOf(reading));

    // The whole units are counted apart from the fraction, which keeps them exact. NaN adds nothing.
    private DateTime AddUnits(double value, long unit)
    {
        Require.That(!(Math.Abs(value) > MaxTicks / unit), "value", "Value to add was out of range.");
        if (double.IsNaN(value)) return this;
        double whole = Math.Truncate(value);
        return AddTicks((long)whole * unit + (long)((value - whole) * unit));
    }

    private DateTime Moved(long ticks, string parameter)
    {
        Require.That(ticks >= -Ticks && ticks <= MaxTicks - Ticks, parameter, Unrepresentable);
        return new DateTime(Ticks + ticks, Kind);
    }
}
