using System.Globalization;

namespace System;

[Written("{DateTime}, offset {Offset}")]
public readonly struct DateTimeOffset
    : IComparable, IComparable<DateTimeOffset>, IEquatable<DateTimeOffset>, ISpanFormattable
{
    public static readonly DateTimeOffset MinValue = DateTime.MinValue;
    public static readonly DateTimeOffset MaxValue = DateTime.MaxValue;
    public static readonly DateTimeOffset UnixEpoch = DateTime.UnixEpoch;

    public DateTimeOffset(DateTime dateTime) : this(dateTime.Ticks, TimeSpan.Zero) { }
    public DateTimeOffset(DateOnly date, TimeOnly time, TimeSpan offset) : this(date.ToDateTime(time), offset) { }

    public DateTimeOffset(DateTime dateTime, TimeSpan offset)
        : this(dateTime.Ticks, Agreeing(offset, dateTime.Kind)) { }

    public DateTimeOffset(long ticks, TimeSpan offset)
    {
        if (offset.Ticks % TimeSpan.TicksPerMinute != 0)
        {
            throw new ArgumentException("Offset must be specified in whole minutes.", "offset");
        }
        Require.That(Math.Abs(offset.TotalHours) <= 14, "offset", "Offset must be within plus or minus 14 hours.");
        DateTime = new DateTime(ticks);
        Offset = offset;
        Require.That((ulong)UtcTicks <= DateTime.MaxTicks, "offset",
            "The UTC time represented when the offset is applied must be between year 0 and 10,000.");
    }

    public DateTimeOffset(int year, int month, int day, int hour, int minute, int second, TimeSpan offset)
        : this(new DateTime(year, month, day, hour, minute, second), offset) { }

    public DateTimeOffset(
        int year, int month, int day, int hour, int minute, int second, int millisecond, TimeSpan offset)
        : this(new DateTime(year, month, day, hour, minute, second, millisecond), offset) { }

    private static TimeSpan Agreeing(TimeSpan offset, DateTimeKind kind) =>
        kind == DateTimeKind.Unspecified || offset == TimeSpan.Zero
            ? offset
            : throw new ArgumentException(
                kind == DateTimeKind.Utc
                    ? "The UTC Offset for Utc DateTime instances must be 0."
                    : "The UTC Offset of the local dateTime parameter does not match the offset argument.",
                "offset");

    public static implicit operator DateTimeOffset(DateTime dateTime) => new DateTimeOffset(dateTime);
    public static DateTimeOffset UtcNow => DateTime.UtcNow;
    public static DateTimeOffset Now => UtcNow;

    public static DateTimeOffset FromUnixTimeSeconds(long seconds) =>
        FromUnix(seconds, TimeSpan.TicksPerSecond, "seconds");

    public static DateTimeOffset FromUnixTimeMilliseconds(long milliseconds) =>
        FromUnix(milliseconds, TimeSpan.TicksPerMillisecond, "milliseconds");

    private static DateTimeOffset FromUnix(long count, long unit, string name)
    {
        long min = -DateTime.UnixEpochTicks / unit;
        long max = DateTime.MaxTicks / unit + min;
        Require.That(
            count >= min && count <= max, name, "Valid values are between " + min + " and " + max + ", inclusive.");
        return UnixEpoch.AddTicks(count * unit);
    }

    public DateTime DateTime { get; }
    public TimeSpan Offset { get; }
    public long UtcTicks => Ticks - Offset.Ticks;
    public DateTime UtcDateTime => new DateTime(UtcTicks, DateTimeKind.Utc);
    public DateTime LocalDateTime => UtcDateTime.ToLocalTime();
    public long Ticks => DateTime.Ticks;
    public DateTime Date => DateTime.Date;
    public TimeSpan TimeOfDay => DateTime.TimeOfDay;
    public int Year => DateTime.Year;
    public int Month => DateTime.Month;
    public int Day => DateTime.Day;
    public int DayOfYear => DateTime.DayOfYear;
    public DayOfWeek DayOfWeek => DateTime.DayOfWeek;
    public int Hour => DateTime.Hour;
    public int Minute => DateTime.Minute;
    public int Second => DateTime.Second;
    public int Millisecond => DateTime.Millisecond;
    public int Microsecond => DateTime.Microsecond;
    public int Nanosecond => DateTime.Nanosecond;
    public int TotalOffsetMinutes => (int)(Offset.Ticks / TimeSpan.TicksPerMinute);

    public void Deconstruct(out DateOnly date, out TimeOnly time, out TimeSpan offset)
    {
        (date, time) = DateTime;
        offset = Offset;
    }

    public long ToUnixTimeSeconds() => UtcTicks / TimeSpan.TicksPerSecond - UnixEpoch.Ticks / TimeSpan.TicksPerSecond;

    public long ToUnixTimeMilliseconds() =>
        UtcTicks / TimeSpan.TicksPerMillisecond - UnixEpoch.Ticks / TimeSpan.TicksPerMillisecond;

    public DateTimeOffset ToOffset(TimeSpan offset) => new DateTimeOffset((UtcDateTime + offset).Ticks, offset);
    public DateTimeOffset ToUniversalTime() => UtcDateTime;
    public DateTimeOffset ToLocalTime() => UtcDateTime;

    public DateTimeOffset Add(TimeSpan timeSpan) => At(DateTime.Add(timeSpan));
    public DateTimeOffset Subtract(TimeSpan value) => At(DateTime.Subtract(value));
    public TimeSpan Subtract(DateTimeOffset value) => this - value;
    public DateTimeOffset AddTicks(long ticks) => At(DateTime.AddTicks(ticks));
    public DateTimeOffset AddYears(int years) => At(DateTime.AddYears(years));
    public DateTimeOffset AddMonths(int months) => At(DateTime.AddMonths(months));
    public DateTimeOffset AddDays(double days) => At(DateTime.AddDays(days));
    public DateTimeOffset AddHours(double hours) => At(DateTime.AddHours(hours));
    public DateTimeOffset AddMinutes(double minutes) => At(DateTime.AddMinutes(minutes));
    public DateTimeOffset AddSeconds(double seconds) => At(DateTime.AddSeconds(seconds));
    public DateTimeOffset AddMilliseconds(double milliseconds) => At(DateTime.AddMilliseconds(milliseconds));
    public DateTimeOffset AddMicroseconds(double microseconds) => At(DateTime.AddMicroseconds(microseconds));
    private DateTimeOffset At(DateTime clock) => new DateTimeOffset(clock, Offset);

    public static DateTimeOffset operator +(DateTimeOffset moment, TimeSpan timeSpan) =>
        moment.At(moment.DateTime + timeSpan);

    public static DateTimeOffset operator -(DateTimeOffset moment, TimeSpan timeSpan) =>
        moment.At(moment.DateTime - timeSpan);

    public static TimeSpan operator -(DateTimeOffset left, DateTimeOffset right) =>
        left.UtcDateTime - right.UtcDateTime;

    public static bool operator ==(DateTimeOffset left, DateTimeOffset right) => left.UtcTicks == right.UtcTicks;
    public static bool operator !=(DateTimeOffset left, DateTimeOffset right) => left.UtcTicks != right.UtcTicks;
    public static bool operator <(DateTimeOffset left, DateTimeOffset right) => left.UtcTicks < right.UtcTicks;
    public static bool operator <=(DateTimeOffset left, DateTimeOffset right) => left.UtcTicks <= right.UtcTicks;
    public static bool operator >(DateTimeOffset left, DateTimeOffset right) => left.UtcTicks > right.UtcTicks;
    public static bool operator >=(DateTimeOffset left, DateTimeOffset right) => left.UtcTicks >= right.UtcTicks;

    public static int Compare(DateTimeOffset first, DateTimeOffset second) => first.CompareTo(second);
    public static bool Equals(DateTimeOffset first, DateTimeOffset second) => first == second;
    public int CompareTo(DateTimeOffset other) => UtcTicks.CompareTo(other.UtcTicks);
    int IComparable.CompareTo(object obj) => obj == null ? 1 : CompareTo(Require.OfType<DateTimeOffset>(obj));
    public bool Equals(DateTimeOffset other) => this == other;
    public bool EqualsExact(DateTimeOffset other) => this == other && Offset == other.Offset;
    public override bool Equals(object obj) => obj is DateTimeOffset && this == (DateTimeOffset)obj;
    public override int GetHashCode() => UtcTicks.GetHashCode();

    public override string ToString() => ToString(null, null);
    public string ToString(string format) => ToString(format, null);

    public string ToString(string format, IFormatProvider formatProvider) =>
        TimeText.Write(DateType.DateTimeOffset, Ticks, TotalOffsetMinutes, format, formatProvider);

    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default,
        IFormatProvider formatProvider = null) =>
        Strings.TryWrite(ToString(format.ToString(), formatProvider), destination, out charsWritten);

    public string ToString(IFormatProvider formatProvider) => ToString(null, formatProvider);

    public static DateTimeOffset Parse(string input) => Parse(input, null);

    public static DateTimeOffset Parse(string input, IFormatProvider formatProvider) =>
        Of(Read(Given(input), null, formatProvider, 0));

    public static DateTimeOffset Parse(ReadOnlySpan<char> input, IFormatProvider formatProvider = null) =>
        Parse(input.ToString(), formatProvider);

    public static DateTimeOffset Parse(string input, IFormatProvider formatProvider, DateTimeStyles styles) =>
        Of(Read(Given(input), null, formatProvider, styles));

    public static bool TryParse(string input, out DateTimeOffset result) => TryParse(input, null, out result);

    public static bool TryParse(ReadOnlySpan<char> input, out DateTimeOffset result) =>
        TryParse(input.ToString(), out result);

    public static bool TryParse(string input, IFormatProvider formatProvider, out DateTimeOffset result) =>
        Found(Read(input, null, formatProvider, 0), out result);

    public static bool TryParse(ReadOnlySpan<char> input, IFormatProvider formatProvider, out DateTimeOffset result) =>
        TryParse(input.ToString(), formatProvider, out result);

    public static bool TryParse(
        string input, IFormatProvider formatProvider, DateTimeStyles styles, out DateTimeOffset result) =>
        Found(Read(input, null, formatProvider, styles), out result);

    public static DateTimeOffset ParseExact(
        string input, string format, IFormatProvider formatProvider, DateTimeStyles styles = 0) =>
        Of(Read(Given(input), format ?? throw new ArgumentNullException("format"), formatProvider, styles));

    public static bool TryParseExact(
        string input, string format, IFormatProvider formatProvider, DateTimeStyles styles,
            out DateTimeOffset result) =>
        Found(Read(input, format ?? "", formatProvider, styles), out result);

    public static DateTimeOffset ParseExact(
        string input, string[] formats, IFormatProvider formatProvider, DateTimeStyles styles = 0) =>
        Of(Read(Given(input), formats ?? throw new ArgumentNullException("formats"), formatProvider, styles));

    public static bool TryParseExact(
        string input, string[] formats, IFormatProvider formatProvider, DateTimeStyles styles,
            out DateTimeOffset result) =>
        Found(Read(input, (object)formats ?? "", formatProvider, styles), out result);

    public static DateTimeOffset ParseExact(
        ReadOnlySpan<char> input, ReadOnlySpan<char> format, IFormatProvider formatProvider,
            DateTimeStyles styles = 0) =>
        ParseExact(input.ToString(), format.ToString(), formatProvider, styles);

    private static string Given(string input) => input ?? throw new ArgumentNullException("input");

    private static bool Found(object reading, out DateTimeOffset result)
    {
        result = TimeText.Failed(reading) ? default : Of(reading);
        return !TimeText.Failed(reading);
    }

    private static object Read(string text, object format, IFormatProvider provider, DateTimeStyles styles) =>
        TimeText.Read(DateType.DateTimeOffset, text, format, provider, styles);

    private static DateTimeOffset Of(object reading) =>
        new DateTimeOffset(TimeText.TicksOf(reading), TimeSpan.FromMinutes(TimeText.ZoneOf(reading)));
}
