namespace System;

[Written("{Ticks:duration}")]
public readonly struct TimeSpan : IComparable, IComparable<TimeSpan>, IEquatable<TimeSpan>, IFormattable
{
    public const long TicksPerMillisecond = 10000;
    public const long TicksPerSecond = TicksPerMillisecond * 1000;
    public const long TicksPerMinute = TicksPerSecond * 60;
    public const long TicksPerHour = TicksPerMinute * 60;
    public const long TicksPerDay = TicksPerHour * 24;

    public static readonly TimeSpan Zero = new TimeSpan(0);
    public static readonly TimeSpan MinValue = new TimeSpan(long.MinValue);
    public static readonly TimeSpan MaxValue = new TimeSpan(long.MaxValue);

    public TimeSpan(long ticks) => Ticks = ticks;
    public TimeSpan(int hours, int minutes, int seconds) : this(0, hours, minutes, seconds) { }

    public TimeSpan(int days, int hours, int minutes, int seconds, int milliseconds = 0)
    {
        long total = (((days * 24L + hours) * 60 + minutes) * 60 + seconds) * 1000 + milliseconds;
        Require.That(Math.Abs(total) <= long.MaxValue / TicksPerMillisecond, null, TooLong);
        Ticks = total * TicksPerMillisecond;
    }

    public long Ticks { get; }
    public int Days => (int)(Ticks / TicksPerDay);
    public int Hours => (int)(Ticks / TicksPerHour % 24);
    public int Minutes => (int)(Ticks / TicksPerMinute % 60);
    public int Seconds => (int)(Ticks / TicksPerSecond % 60);
    public int Milliseconds => (int)(Ticks / TicksPerMillisecond % 1000);
    public double TotalDays => (double)Ticks / TicksPerDay;
    public double TotalHours => (double)Ticks / TicksPerHour;
    public double TotalMinutes => (double)Ticks / TicksPerMinute;
    public double TotalSeconds => (double)Ticks / TicksPerSecond;
    public double TotalMilliseconds => (double)Ticks / TicksPerMillisecond;
    public double TotalMicroseconds => Ticks / 10.0;
    public double TotalNanoseconds => Ticks * 100.0;

    public static TimeSpan FromDays(double value) => Of(value * TicksPerDay);
    public static TimeSpan FromHours(double value) => Of(value * TicksPerHour);
    public static TimeSpan FromMinutes(double value) => Of(value * TicksPerMinute);
    public static TimeSpan FromSeconds(double value) => Of(value * TicksPerSecond);
    public static TimeSpan FromMilliseconds(double value) => Of(value * TicksPerMillisecond);
    public static TimeSpan FromTicks(long value) => new TimeSpan(value);

    public TimeSpan Add(TimeSpan ts) => this + ts;
    public TimeSpan Subtract(TimeSpan ts) => this - ts;
    public TimeSpan Multiply(double factor) => this * factor;
    public TimeSpan Divide(double divisor) => this / divisor;
    public double Divide(TimeSpan ts) => this / ts;
    public TimeSpan Negate() => -this;
    public TimeSpan Duration() => Ticks < 0 ? -this : this;
    public static int Compare(TimeSpan t1, TimeSpan t2) => t1.CompareTo(t2);
    public static bool Equals(TimeSpan t1, TimeSpan t2) => t1 == t2;

    public static TimeSpan operator +(TimeSpan t1, TimeSpan t2)
    {
        long sum = t1.Ticks + t2.Ticks;
        return ((t1.Ticks ^ sum) & (t2.Ticks ^ sum)) < 0 ? throw new OverflowException(TooLong) : new TimeSpan(sum);
    }

    public static TimeSpan operator -(TimeSpan t1, TimeSpan t2) => t1 + -t2;
    public static TimeSpan operator -(TimeSpan t) => new TimeSpan(t.Ticks < 0 ? Math.Abs(t.Ticks) : -t.Ticks);
    public static TimeSpan operator +(TimeSpan t) => t;
    public static TimeSpan operator *(TimeSpan timeSpan, double factor) => Of(Math.Round(timeSpan.Ticks * factor));
    public static TimeSpan operator *(double factor, TimeSpan timeSpan) => timeSpan * factor;
    public static TimeSpan operator /(TimeSpan timeSpan, double divisor) => Of(Math.Round(timeSpan.Ticks / divisor));
    public static double operator /(TimeSpan t1, TimeSpan t2) => t1.Ticks / (double)t2.Ticks;
    public static bool operator ==(TimeSpan left, TimeSpan right) => left.Ticks == right.Ticks;
    public static bool operator !=(TimeSpan left, TimeSpan right) => left.Ticks != right.Ticks;
    public static bool operator <(TimeSpan left, TimeSpan right) => left.Ticks < right.Ticks;
    public static bool operator <=(TimeSpan left, TimeSpan right) => left.Ticks <= right.Ticks;
    public static bool operator >(TimeSpan left, TimeSpan right) => left.Ticks > right.Ticks;
    public static bool operator >=(TimeSpan left, TimeSpan right) => left.Ticks >= right.Ticks;

    public int CompareTo(TimeSpan value) => Ticks.CompareTo(value.Ticks);
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<TimeSpan>(value));
    public bool Equals(TimeSpan value) => this == value;
    public override bool Equals(object value) => value is TimeSpan && this == (TimeSpan)value;
    public override int GetHashCode() => Ticks.GetHashCode();

    public override string ToString() => ToString(null);
    public string ToString(string format, IFormatProvider formatProvider = null) => TimeSpanText.Format(this, format);

    public static TimeSpan Parse(string s) => TimeSpanText.Parse(s);
    public static TimeSpan Parse(string s, IFormatProvider formatProvider) => Parse(s);
    public static bool TryParse(string s, out TimeSpan result) => TimeSpanText.TryParse(s, out result);

    private const string TooLong = "TimeSpan overflowed because the duration is too long.";

    private static TimeSpan Of(double ticks)
    {
        if (double.IsNaN(ticks))
        {
            throw new ArgumentException("TimeSpan does not accept floating point Not-a-Number values.");
        }
        return Math.Abs(ticks) >= long.MaxValue ? throw new OverflowException(TooLong) : new TimeSpan((long)ticks);
    }
}
