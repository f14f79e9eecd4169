using System.Globalization;

namespace System;

[Written("{Ticks:duration}")]
public readonly struct TimeOnly : IComparable, IComparable<TimeOnly>, IEquatable<TimeOnly>, ISpanFormattable
{
    public TimeOnly(long ticks)
    {
        Require.That(
            (ulong)ticks < TimeSpan.TicksPerDay, "ticks", "Ticks must be between 0 and and TimeOnly.MaxValue.Ticks.");
        Ticks = ticks;
    }

    public TimeOnly(int hour, int minute, int second = 0, int millisecond = 0, int microsecond = 0) =>
        Ticks = new DateTime(1, 1, 1, hour, minute, second, millisecond, microsecond).Ticks;

    public static TimeOnly MinValue => new TimeOnly(0);
    public static TimeOnly MaxValue => new TimeOnly(TimeSpan.TicksPerDay - 1);
    public static TimeOnly FromDateTime(DateTime dateTime) => FromTimeSpan(dateTime.TimeOfDay);
    public static TimeOnly FromTimeSpan(TimeSpan timeSpan) => new TimeOnly(timeSpan.Ticks);

    public long Ticks { get; }
    public int Hour => ToTimeSpan().Hours;
    public int Minute => ToTimeSpan().Minutes;
    public int Second => ToTimeSpan().Seconds;
    public int Millisecond => ToTimeSpan().Milliseconds;
    public int Microsecond => ToTimeSpan().Microseconds;
    public int Nanosecond => ToTimeSpan().Nanoseconds;

    public void Deconstruct(out int hour, out int minute) => (hour, minute) = (Hour, Minute);

    public void Deconstruct(out int hour, out int minute, out int second) =>
        (hour, minute, second) = (Hour, Minute, Second);

    public void Deconstruct(out int hour, out int minute, out int second, out int millisecond) =>
        (hour, minute, second, millisecond) = (Hour, Minute, Second, Millisecond);

    public TimeSpan ToTimeSpan() => new TimeSpan(Ticks);

    public TimeOnly Add(TimeSpan value) =>
        new TimeOnly((Ticks + value.Ticks % TimeSpan.TicksPerDay + TimeSpan.TicksPerDay) % TimeSpan.TicksPerDay);

    public TimeOnly AddHours(double value) => Add(TimeSpan.FromHours(value));
    public TimeOnly AddMinutes(double value) => Add(TimeSpan.FromMinutes(value));
    public TimeOnly AddHours(double value, out int wrappedDays) => Add(TimeSpan.FromHours(value), out wrappedDays);
    public TimeOnly AddMinutes(double value, out int wrappedDays) => Add(TimeSpan.FromMinutes(value), out wrappedDays);

    public TimeOnly Add(TimeSpan value, out int wrappedDays)
    {
        TimeOnly sum = Add(value);
        wrappedDays = (int)((Ticks - sum.Ticks + value.Ticks) / TimeSpan.TicksPerDay);
        return sum;
    }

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

    public override string ToString() => ToString(null, null);
    public string ToString(string format) => ToString(format, null);

    public string ToString(string format, IFormatProvider provider) =>
        TimeText.Write(DateType.TimeOnly, Ticks, 0, format, provider);

    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default,
        IFormatProvider provider = null) =>
        Strings.TryWrite(ToString(format.ToString(), provider), destination, out charsWritten);

    public string ToString(IFormatProvider provider) => ToString(null, provider);
    public string ToShortTimeString() => ToString();
    public string ToLongTimeString() => ToString("T");

    public static TimeOnly Parse(string s) => Parse(s, null);
    public static TimeOnly Parse(string s, IFormatProvider provider) => Of(Read(Given(s), null, provider, 0));

    public static TimeOnly Parse(ReadOnlySpan<char> s, IFormatProvider provider = null) =>
        Parse(s.ToString(), provider);

    public static TimeOnly Parse(string s, IFormatProvider provider, DateTimeStyles style) =>
        Of(Read(Given(s), null, provider, style));

    public static bool TryParse(string s, out TimeOnly result) => TryParse(s, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out TimeOnly result) => TryParse(s.ToString(), out result);

    public static bool TryParse(string s, IFormatProvider provider, out TimeOnly result) =>
        Found(Read(s, null, provider, 0), out result);

    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider provider, out TimeOnly result) =>
        TryParse(s.ToString(), provider, out result);

    public static bool TryParse(string s, IFormatProvider provider, DateTimeStyles style, out TimeOnly result) =>
        Found(Read(s, null, provider, style), out result);

    public static TimeOnly ParseExact(
        string s, string format, IFormatProvider provider = null, DateTimeStyles style = 0) =>
        Of(Read(Given(s), format ?? throw new ArgumentNullException("format"), provider, style));

    public static bool TryParseExact(
        string s, string format, IFormatProvider provider, DateTimeStyles style, out TimeOnly result) =>
        Found(Read(s, format ?? "", provider, style), out result);

    public static bool TryParseExact(string s, string format, out TimeOnly result) =>
        TryParseExact(s, format, null, 0, out result);

    public static TimeOnly ParseExact(
        string s, string[] formats, IFormatProvider provider = null, DateTimeStyles style = 0) =>
        Of(Read(Given(s), formats ?? throw new ArgumentNullException("formats"), provider, style));

    public static bool TryParseExact(
        string s, string[] formats, IFormatProvider provider, DateTimeStyles style, out TimeOnly result) =>
        Found(Read(s, (object)formats ?? "", provider, style), out result);

    public static bool TryParseExact(string s, string[] formats, out TimeOnly result) =>
        TryParseExact(s, formats, null, 0, out result);

    public static TimeOnly ParseExact(
        ReadOnlySpan<char> s, ReadOnlySpan<char> format, IFormatProvider provider, DateTimeStyles style = 0) =>
        ParseExact(s.ToString(), format.ToString(), provider, style);

    private static string Given(string s) => s ?? throw new ArgumentNullException("s");

    private static bool Found(object reading, out TimeOnly result)
    {
        result = TimeText.Failed(reading) ? default : Of(reading);
        return !TimeText.Failed(reading);
    }

    private static object Read(string text, object format, IFormatProvider provider, DateTimeStyles styles) =>
        TimeText.Read(DateType.TimeOnly, text, format, provider, styles);

    private static TimeOnly Of(object reading) => new TimeOnly(TimeText.TicksOf(reading));
}
