namespace System;

[Written("{DateTime}, offset {Offset}")]
public readonly struct DateTimeOffset
    : IComparable, IComparable<DateTimeOffset>, IEquatable<DateTimeOffset>, IFormattable
{
    public static readonly DateTimeOffset MinValue = DateTime.MinValue;
    public static readonly DateTimeOffset MaxValue = DateTime.MaxValue;
    public static readonly DateTimeOffset UnixEpoch = DateTime.UnixEpoch;

    public DateTimeOffset(DateTime dateTime, TimeSpan offset = default(TimeSpan))
    {
        DateTime = new DateTime(dateTime.Ticks);
        Offset = offset;
    }

    public DateTimeOffset(int year, int month, int day, int hour, int minute, int second, TimeSpan offset)
        : this(new DateTime(year, month, day, hour, minute, second), offset) { }

    public static implicit operator DateTimeOffset(DateTime dateTime) => new DateTimeOffset(dateTime);
    public static DateTimeOffset UtcNow => DateTime.UtcNow;
    public static DateTimeOffset Now => UtcNow;
    public static DateTimeOffset FromUnixTimeSeconds(long seconds) => UnixEpoch.AddSeconds(seconds);
    public static DateTimeOffset FromUnixTimeMilliseconds(long milliseconds) => UnixEpoch.AddMilliseconds(milliseconds);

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

    public long ToUnixTimeSeconds() => UtcTicks / TimeSpan.TicksPerSecond - UnixEpoch.Ticks / TimeSpan.TicksPerSecond;

    public long ToUnixTimeMilliseconds() =>
        UtcTicks / TimeSpan.TicksPerMillisecond - UnixEpoch.Ticks / TimeSpan.TicksPerMillisecond;

    public DateTimeOffset ToOffset(TimeSpan offset) => new DateTimeOffset(UtcDateTime + offset, offset);
    public DateTimeOffset ToUniversalTime() => UtcDateTime;
    public DateTimeOffset ToLocalTime() => UtcDateTime;

    public DateTimeOffset Add(TimeSpan timeSpan) => At(DateTime.Add(timeSpan));
    public DateTimeOffset Subtract(TimeSpan value) => this - value;
    public TimeSpan Subtract(DateTimeOffset value) => this - value;
    public DateTimeOffset AddTicks(long ticks) => At(DateTime.AddTicks(ticks));
    public DateTimeOffset AddYears(int years) => At(DateTime.AddYears(years));
    public DateTimeOffset AddMonths(int months) => At(DateTime.AddMonths(months));
    public DateTimeOffset AddDays(double days) => At(DateTime.AddDays(days));
    public DateTimeOffset AddHours(double hours) => At(DateTime.AddHours(hours));
    public DateTimeOffset AddMinutes(double minutes) => At(DateTime.AddMinutes(minutes));
    public DateTimeOffset AddSeconds(double seconds) => At(DateTime.AddSeconds(seconds));
    public DateTimeOffset AddMilliseconds(double milliseconds) => At(DateTime.AddMilliseconds(milliseconds));
    private DateTimeOffset At(DateTime clock) => new DateTimeOffset(clock, Offset);

    public static DateTimeOffset operator +(DateTimeOffset moment, TimeSpan timeSpan) => moment.Add(timeSpan);
    public static DateTimeOffset operator -(DateTimeOffset moment, TimeSpan timeSpan) => moment.Add(-timeSpan);

    public static TimeSpan operator -(DateTimeOffset left, DateTimeOffset right) =>
        left.UtcDateTime - right.UtcDateTime;

    public static bool operator ==(DateTimeOffset left, DateTimeOffset right) => left.UtcTicks == right.UtcTicks;
    public static bool operator !=(DateTimeOffset left, DateTimeOffset right) => left.UtcTicks != right.UtcTicks;
    public static bool operator <(DateTimeOffset left, DateTimeOffset right) => left.UtcTicks < right.UtcTicks;
    public static bool operator <=(DateTimeOffset left, DateTimeOffset right) => left.UtcTicks <= right.UtcTicks;
    public static bool operator >(DateTimeOffset left, DateTimeOffset right) => left.UtcTicks > right.UtcTicks;
    public static bool operator >=(DateTimeOffset left, DateTimeOffset right) => left.UtcTicks >= right.UtcTicks;

    public int CompareTo(DateTimeOffset value) => UtcTicks.CompareTo(value.UtcTicks);
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<DateTimeOffset>(value));
    public bool Equals(DateTimeOffset value) => this == value;
    public override bool Equals(object value) => value is DateTimeOffset && this == (DateTimeOffset)value;
    public override int GetHashCode() => UtcTicks.GetHashCode();

    public override string ToString() => ToString(null);

    public string ToString(string format, IFormatProvider formatProvider = null) =>
        DateFormat.Format(DateTime, Offset, string.IsNullOrEmpty(format) ? "MM/dd/yyyy HH:mm:ss zzz" : format);

    public static DateTimeOffset Parse(string input, IFormatProvider formatProvider = null) =>
        (DateParser.AnyLayout(input) ?? throw DateParser.Failure(input, true)).ToDateTimeOffset();
}
