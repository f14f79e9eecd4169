using System.Globalization;

namespace System;

[Written("{Ticks:duration}")]
public readonly struct TimeSpan : IComparable, IComparable<TimeSpan>, IEquatable<TimeSpan>, ISpanFormattable
{
    public const long NanosecondsPerTick = 100;
    public const long TicksPerMicrosecond = 10;
    public const long TicksPerMillisecond = 10_000;
    public const long TicksPerSecond = 10_000_000;
    public const long TicksPerMinute = 600_000_000;
    public const long TicksPerHour = 36_000_000_000;
    public const long TicksPerDay = 864_000_000_000;
    public const long MicrosecondsPerMillisecond = 1_000;
    public const long MicrosecondsPerSecond = 1_000_000;
    public const long MicrosecondsPerMinute = 60_000_000;
    public const long MicrosecondsPerHour = 3_600_000_000;
    public const long MicrosecondsPerDay = 86_400_000_000;
    public const long MillisecondsPerSecond = 1_000;
    public const long MillisecondsPerMinute = 60_000;
    public const long MillisecondsPerHour = 3_600_000;
    public const long MillisecondsPerDay = 86_400_000;
    public const long SecondsPerMinute = 60;
    public const long SecondsPerHour = 3_600;
    public const long SecondsPerDay = 86_400;
    public const long MinutesPerHour = 60;
    public const long MinutesPerDay = 1_440;
    public const int HoursPerDay = 24;

    public static readonly TimeSpan Zero = new TimeSpan(0);
    public static readonly TimeSpan MinValue = new TimeSpan(long.MinValue);
    public static readonly TimeSpan MaxValue = new TimeSpan(long.MaxValue);

    public TimeSpan(long ticks) => Ticks = ticks;
    public TimeSpan(int hours, int minutes, int seconds) : this(0, hours, minutes, seconds) { }

    public TimeSpan(int days, int hours, int minutes, int seconds, int milliseconds = 0, int microseconds = 0) =>
        this = FromDays(days, hours, minutes, seconds, milliseconds, microseconds);

    public long Ticks { get; }
    public int Days => (int)(Ticks / TicksPerDay);
    public int Hours => (int)(Ticks / TicksPerHour % 24);
    public int Minutes => (int)(Ticks / TicksPerMinute % 60);
    public int Seconds => (int)(Ticks / TicksPerSecond % 60);
    public int Milliseconds => (int)(Ticks / TicksPerMillisecond % 1000);
    public int Microseconds => (int)(Ticks / TicksPerMicrosecond % 1000);
    public int Nanoseconds => (int)(Ticks % TicksPerMicrosecond * NanosecondsPerTick);
    public double TotalDays => (double)Ticks / TicksPerDay;
    public double TotalHours => (double)Ticks / TicksPerHour;
    public double TotalMinutes => (double)Ticks / TicksPerMinute;
    public double TotalSeconds => (double)Ticks / TicksPerSecond;

    public double TotalMilliseconds =>
        Math.Clamp((double)Ticks / TicksPerMillisecond, -MaxMilliseconds, MaxMilliseconds);

    public double TotalMicroseconds => Ticks / 10.0;
    public double TotalNanoseconds => Ticks * 100.0;

    public static TimeSpan FromDays(double value) => Of(value, TicksPerDay);
    public static TimeSpan FromHours(double value) => Of(value, TicksPerHour);
    public static TimeSpan FromMinutes(double value) => Of(value, TicksPerMinute);
    public static TimeSpan FromSeconds(double value) => Of(value, TicksPerSecond);
    public static TimeSpan FromMilliseconds(double value) => Of(value, TicksPerMillisecond);
    public static TimeSpan FromMicroseconds(double value) => Of(value, TicksPerMicrosecond);
    public static TimeSpan FromTicks(long value) => new TimeSpan(value);

    public static TimeSpan FromDays(int days) => Exactly(days, TicksPerDay);
    public static TimeSpan FromHours(int hours) => Exactly(hours, TicksPerHour);
    public static TimeSpan FromMinutes(long minutes) => Exactly(minutes, TicksPerMinute);
    public static TimeSpan FromSeconds(long seconds) => Exactly(seconds, TicksPerSecond);
    public static TimeSpan FromMilliseconds(long milliseconds) => Exactly(milliseconds, TicksPerMillisecond);
    public static TimeSpan FromMicroseconds(long microseconds) => Exactly(microseconds, TicksPerMicrosecond);

    public static TimeSpan FromDays(
        int days, int hours = 0, long minutes = 0, long seconds = 0, long milliseconds = 0, long microseconds = 0)
    {
        // Parts may cancel out. The sum in long is right even if it wraps on the way; the one in double tells the
        // range.
        double rough = ((((days * 24.0 + hours) * 60 + minutes) * 60 + seconds) * 1000 + milliseconds) * 1000
            + microseconds;
        long total = ((((days * 24L + hours) * 60 + minutes) * 60 + seconds) * 1000 + milliseconds) * 1000
            + microseconds;
        return FromMicroseconds(Math.Abs(rough) < 1e18 ? total : long.MaxValue);
    }

    public static TimeSpan FromHours(
        int hours, long minutes = 0, long seconds = 0, long milliseconds = 0, long microseconds = 0) =>
        FromDays(0, hours, minutes, seconds, milliseconds, microseconds);

    public static TimeSpan FromMinutes(long minutes, long seconds = 0, long milliseconds = 0, long microseconds = 0) =>
        FromDays(0, 0, minutes, seconds, milliseconds, microseconds);

    public static TimeSpan FromSeconds(long seconds, long milliseconds = 0, long microseconds = 0) =>
        FromDays(0, 0, 0, seconds, milliseconds, microseconds);

    public static TimeSpan FromMilliseconds(long milliseconds, long microseconds) =>
        FromDays(0, 0, 0, 0, milliseconds, microseconds);

    public TimeSpan Add(TimeSpan ts) => this + ts;
    public TimeSpan Subtract(TimeSpan ts) => this - ts;
    public TimeSpan Multiply(double factor) => this * factor;
    public TimeSpan Divide(double divisor) => this / divisor;
    public double Divide(TimeSpan ts) => this / ts;
    public TimeSpan Negate() => -this;

    public TimeSpan Duration() => Ticks >= 0 ? this : Ticks > long.MinValue ? -this : throw new OverflowException(
        "The duration cannot be returned for TimeSpan.MinValue because the absolute value of TimeSpan.MinValue exceeds "
        + "the value of TimeSpan.MaxValue.");

    public static int Compare(TimeSpan t1, TimeSpan t2) => t1.CompareTo(t2);
    public static bool Equals(TimeSpan t1, TimeSpan t2) => t1 == t2;

    public static TimeSpan operator +(TimeSpan t1, TimeSpan t2)
    {
        long sum = t1.Ticks + t2.Ticks;
        return ((t1.Ticks ^ sum) & (t2.Ticks ^ sum)) < 0 ? throw new OverflowException(TooLong) : new TimeSpan(sum);
    }

    public static TimeSpan operator -(TimeSpan t1, TimeSpan t2)
    {
        long rest = t1.Ticks - t2.Ticks;
        return ((t1.Ticks ^ t2.Ticks) & (t1.Ticks ^ rest)) < 0
            ? throw new OverflowException(TooLong)
            : new TimeSpan(rest);
    }

    public static TimeSpan operator -(TimeSpan t) => new TimeSpan(t.Ticks < 0 ? Math.Abs(t.Ticks) : -t.Ticks);
    public static TimeSpan operator +(TimeSpan t) => t;

    public static TimeSpan operator *(TimeSpan timeSpan, double factor) =>
        OfTicks(Math.Round(timeSpan.Ticks * Given(factor, "factor")));

    public static TimeSpan operator *(double factor, TimeSpan timeSpan) => timeSpan * factor;

    public static TimeSpan operator /(TimeSpan timeSpan, double divisor) =>
        OfTicks(Math.Round(timeSpan.Ticks / Given(divisor, "divisor")));

    public static double operator /(TimeSpan t1, TimeSpan t2) => t1.Ticks / (double)t2.Ticks;
    public static bool operator ==(TimeSpan left, TimeSpan right) => left.Ticks == right.Ticks;
    public static bool operator !=(TimeSpan left, TimeSpan right) => left.Ticks != right.Ticks;
    public static bool operator <(TimeSpan left, TimeSpan right) => left.Ticks < right.Ticks;
    public static bool operator <=(TimeSpan left, TimeSpan right) => left.Ticks <= right.Ticks;
    public static bool operator >(TimeSpan left, TimeSpan right) => left.Ticks > right.Ticks;
    public static bool operator >=(TimeSpan left, TimeSpan right) => left.Ticks >= right.Ticks;

    public int CompareTo(TimeSpan value) => Ticks.CompareTo(value.Ticks);
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<TimeSpan>(value));
    public bool Equals(TimeSpan obj) => this == obj;
    public override bool Equals(object value) => value is TimeSpan && this == (TimeSpan)value;
    public override int GetHashCode() => Ticks.GetHashCode();

    public override string ToString() => ToString(null, null);
    public string ToString(string format) => ToString(format, null);

    public string ToString(string format, IFormatProvider formatProvider) =>
        TimeText.Write(Ticks, format, formatProvider);

    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default,
        IFormatProvider formatProvider = null) =>
        Strings.TryWrite(ToString(format.ToString(), formatProvider), destination, out charsWritten);

    public static TimeSpan Parse(string s) => Parse(s, null);

    public static TimeSpan Parse(string input, IFormatProvider formatProvider) =>
        Of(Read(Given(input), null, formatProvider, 0));

    public static TimeSpan Parse(ReadOnlySpan<char> input, IFormatProvider formatProvider = null) =>
        Parse(input.ToString(), formatProvider);

    public static bool TryParse(string s, out TimeSpan result) => TryParse(s, null, out result);

    public static bool TryParse(ReadOnlySpan<char> input, out TimeSpan result) =>
        TryParse(input.ToString(), out result);

    public static bool TryParse(string input, IFormatProvider formatProvider, out TimeSpan result) =>
        Found(Read(input, null, formatProvider, 0), out result);

    public static bool TryParse(ReadOnlySpan<char> input, IFormatProvider formatProvider, out TimeSpan result) =>
        TryParse(input.ToString(), formatProvider, out result);

    public static TimeSpan ParseExact(
        string input, string format, IFormatProvider formatProvider, TimeSpanStyles styles = 0) =>
        Of(Read(Given(input), format ?? throw new ArgumentNullException("format"), formatProvider, styles));

    public static bool TryParseExact(
        string input, string format, IFormatProvider formatProvider, TimeSpanStyles styles, out TimeSpan result) =>
        Found(Read(input, format ?? "", formatProvider, styles), out result);

    public static bool TryParseExact(
        string input, string format, IFormatProvider formatProvider, out TimeSpan result) =>
        TryParseExact(input, format, formatProvider, 0, out result);

    public static TimeSpan ParseExact(
        string input, string[] formats, IFormatProvider formatProvider, TimeSpanStyles styles = 0) =>
        Of(Read(Given(input), formats ?? throw new ArgumentNullException("formats"), formatProvider, styles));

    public static bool TryParseExact(
        string input, string[] formats, IFormatProvider formatProvider, TimeSpanStyles styles, out TimeSpan result) =>
        Found(Read(input, (object)formats ?? "", formatProvider, styles), out result);

    public static bool TryParseExact(
        string input, string[] formats, IFormatProvider formatProvider, out TimeSpan result) =>
        TryParseExact(input, formats, formatProvider, 0, out result);

    public static TimeSpan ParseExact(
        ReadOnlySpan<char> input, ReadOnlySpan<char> format, IFormatProvider formatProvider,
            TimeSpanStyles styles = 0) =>
        ParseExact(input.ToString(), format.ToString(), formatProvider, styles);

    private static string Given(string input) => input ?? throw new ArgumentNullException("input");

    private static bool Found(object reading, out TimeSpan result)
    {
        result = TimeText.Failed(reading) ? default : Of(reading);
        return !TimeText.Failed(reading);
    }

    private static object Read(string text, object format, IFormatProvider provider, TimeSpanStyles styles) =>
        TimeText.Read(text, format, provider, styles);

    private const string TooLong = "TimeSpan overflowed because the duration is too long.";
    private const long MaxMilliseconds = long.MaxValue / TicksPerMillisecond;

    private static TimeSpan Of(object reading) => new TimeSpan(TimeText.TicksOf(reading));

    private static TimeSpan Exactly(long count, long unit)
    {
        Require.That(count >= long.MinValue / unit && count <= long.MaxValue / unit, null, TooLong);
        return new TimeSpan(count * unit);
    }

    private static TimeSpan OfTicks(double ticks) => Math.Abs(ticks) <= long.MaxValue
        ? new TimeSpan(ticks >= long.MaxValue ? long.MaxValue : (long)ticks)
        : throw new OverflowException(TooLong);

    private static TimeSpan Of(double value, long unit) => OfTicks(Given(value, null) * unit);

    private static double Given(double value, string name) => double.IsNaN(value)
        ? throw new ArgumentException("TimeSpan does not accept floating point Not-a-Number values.", name)
        : value;
}
