namespace System;

[Written("{midnight:date}")]
public readonly struct DateOnly : IComparable, IComparable<DateOnly>, IEquatable<DateOnly>, IFormattable
{
    private readonly DateTime midnight;

    public DateOnly(int year, int month, int day) => midnight = new DateTime(year, month, day);
    private DateOnly(DateTime moment) => midnight = new DateTime(moment.Date.Ticks);

    public static DateOnly MinValue => new DateOnly(DateTime.MinValue);
    public static DateOnly MaxValue => new DateOnly(DateTime.MaxValue);
    public static DateOnly FromDateTime(DateTime dateTime) => new DateOnly(dateTime);
    public static DateOnly FromDayNumber(int dayNumber) => MinValue.AddDays(dayNumber);

    public int Year => midnight.Year;
    public int Month => midnight.Month;
    public int Day => midnight.Day;
    public int DayOfYear => midnight.DayOfYear;
    public DayOfWeek DayOfWeek => midnight.DayOfWeek;
    public int DayNumber => midnight.DayNumber;

    public DateOnly AddDays(int value) => new DateOnly(midnight.AddDays(value));
    public DateOnly AddMonths(int value) => new DateOnly(midnight.AddMonths(value));
    public DateOnly AddYears(int value) => new DateOnly(midnight.AddYears(value));
    public DateTime ToDateTime(TimeOnly time) => midnight.AddTicks(time.Ticks);

    public static bool operator ==(DateOnly left, DateOnly right) => left.DayNumber == right.DayNumber;
    public static bool operator !=(DateOnly left, DateOnly right) => left.DayNumber != right.DayNumber;
    public static bool operator <(DateOnly left, DateOnly right) => left.DayNumber < right.DayNumber;
    public static bool operator <=(DateOnly left, DateOnly right) => left.DayNumber <= right.DayNumber;
    public static bool operator >(DateOnly left, DateOnly right) => left.DayNumber > right.DayNumber;
    public static bool operator >=(DateOnly left, DateOnly right) => left.DayNumber >= right.DayNumber;

    public int CompareTo(DateOnly value) => DayNumber.CompareTo(value.DayNumber);
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<DateOnly>(value));
    public bool Equals(DateOnly value) => this == value;
    public override bool Equals(object value) => value is DateOnly && this == (DateOnly)value;
    public override int GetHashCode() => DayNumber.GetHashCode();

    public override string ToString() => ToString(null);
    public string ToShortDateString() => ToString();
    public string ToLongDateString() => ToString("D");

    public string ToString(string format, IFormatProvider provider = null) =>
        midnight.ToString(string.IsNullOrEmpty(format) ? "d" : format.ToLower() == "o" ? "yyyy-MM-dd" : format);

    public static DateOnly Parse(string s) => new DateOnly(DateTime.Parse(s));
    public static DateOnly Parse(string s, IFormatProvider provider) => Parse(s);

    public static DateOnly ParseExact(string s, string format, IFormatProvider provider = null) =>
        new DateOnly(DateTime.ParseExact(s, format, provider));

    public static bool TryParse(string s, out DateOnly result)
    {
        bool parsed = DateTime.TryParse(s, out DateTime moment);
        result = new DateOnly(moment);
        return parsed;
    }
}

[Written("{Ticks:duration}")]
public readonly struct TimeOnly : IComparable, IComparable<TimeOnly>, IEquatable<TimeOnly>, IFormattable
{
    public TimeOnly(long ticks) => Ticks = ticks;

    public TimeOnly(int hour, int minute, int second = 0, int millisecond = 0) =>
        Ticks = new DateTime(1, 1, 1, hour, minute, second, millisecond).Ticks;

    public static TimeOnly MinValue => new TimeOnly(0);
    public static TimeOnly MaxValue => new TimeOnly(TimeSpan.TicksPerDay - 1);
    public static TimeOnly FromDateTime(DateTime dateTime) => FromTimeSpan(dateTime.TimeOfDay);
    public static TimeOnly FromTimeSpan(TimeSpan timeSpan) => new TimeOnly(timeSpan.Ticks);

    public long Ticks { get; }
    public int Hour => ToTimeSpan().Hours;
    public int Minute => ToTimeSpan().Minutes;
    public int Second => ToTimeSpan().Seconds;
    public int Millisecond => ToTimeSpan().Milliseconds;

    public TimeSpan ToTimeSpan() => new TimeSpan(Ticks);

    public TimeOnly Add(TimeSpan value) =>
        new TimeOnly((Ticks + value.Ticks % TimeSpan.TicksPerDay + TimeSpan.TicksPerDay) % TimeSpan.TicksPerDay);

    public TimeOnly AddHours(double value) => Add(TimeSpan.FromHours(value));
    public TimeOnly AddMinutes(double value) => Add(TimeSpan.FromMinutes(value));
    public bool IsBetween(TimeOnly start, TimeOnly end) => this - start < end - start;

    public static TimeSpan operator -(TimeOnly t1, TimeOnly t2) => t1.Add(-t2.ToTimeSpan()).ToTimeSpan();
    public static bool operator ==(TimeOnly left, TimeOnly right) => left.Ticks == right.Ticks;
    public static bool operator !=(TimeOnly left, TimeOnly right) => left.Ticks != right.Ticks;
    public static bool operator <(TimeOnly left, TimeOnly right) => left.Ticks < right.Ticks;
    public static bool operator <=(TimeOnly left, TimeOnly right) => left.Ticks <= right.Ticks;
    public static bool operator >(TimeOnly left, TimeOnly right) => left.Ticks > right.Ticks;
    public static bool operator >=(TimeOnly left, TimeOnly right) => left.Ticks >= right.Ticks;

    public int CompareTo(TimeOnly value) => Ticks.CompareTo(value.Ticks);
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<TimeOnly>(value));
    public bool Equals(TimeOnly value) => this == value;
    public override bool Equals(object value) => value is TimeOnly && this == (TimeOnly)value;
    public override int GetHashCode() => Ticks.GetHashCode();

    public override string ToString() => ToString(null);

    public string ToString(string format, IFormatProvider provider = null) =>
        new DateTime(Ticks).ToString(string.IsNullOrEmpty(format) ? "t" : format);

    public static TimeOnly Parse(string s, IFormatProvider provider = null) => FromDateTime(DateTime.Parse(s));
}
