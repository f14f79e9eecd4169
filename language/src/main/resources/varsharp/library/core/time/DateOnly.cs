using System.Globalization;

namespace System;

[Written("{midnight:date}")]
public readonly struct DateOnly : IComparable, IComparable<DateOnly>, IEquatable<DateOnly>, ISpanFormattable
{
    private readonly DateTime midnight;

    public DateOnly(int year, int month, int day) => midnight = new DateTime(year, month, day);
    private DateOnly(DateTime moment) => midnight = new DateTime(moment.Date.Ticks);

    public static DateOnly MinValue => new DateOnly(DateTime.MinValue);
    public static DateOnly MaxValue => new DateOnly(DateTime.MaxValue);
    public static DateOnly FromDateTime(DateTime dateTime) => new DateOnly(dateTime);

    public static DateOnly FromDayNumber(int dayNumber)
    {
        if ((uint)dayNumber <= MaxValue.DayNumber) return MinValue.AddDays(dayNumber);
        throw new ArgumentOutOfRangeException(
            "dayNumber", dayNumber, "Day number must be between 0 and DateOnly.MaxValue.DayNumber.");
    }

    public int Year => midnight.Year;
    public int Month => midnight.Month;
    public int Day => midnight.Day;
    public int DayOfYear => midnight.DayOfYear;
    public DayOfWeek DayOfWeek => midnight.DayOfWeek;
    public int DayNumber => midnight.DayNumber;

    public DateOnly AddDays(int value)
    {
        Require.That(
            (ulong)(DayNumber + (long)value) <= (ulong)MaxValue.DayNumber, "value", "Value to add was out of range.");
        return new DateOnly(midnight.AddDays(value));
    }

    public DateOnly AddMonths(int value) => new DateOnly(midnight.AddMonths(value));
    public DateOnly AddYears(int value) => new DateOnly(midnight.AddYears(value));
    public DateTime ToDateTime(TimeOnly time) => midnight.AddTicks(time.Ticks);
    public DateTime ToDateTime(TimeOnly time, DateTimeKind kind) => DateTime.SpecifyKind(ToDateTime(time), kind);
    public void Deconstruct(out int year, out int month, out int day) => (year, month, day) = midnight;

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

    public override string ToString() => ToString(null, null);
    public string ToString(string format) => ToString(format, null);

    public string ToString(string format, IFormatProvider provider) =>
        TimeText.Write(DateType.DateOnly, midnight.Ticks, 0, format, provider);

    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default,
        IFormatProvider provider = null) =>
        Strings.TryWrite(ToString(format.ToString(), provider), destination, out charsWritten);

    public string ToString(IFormatProvider provider) => ToString(null, provider);
    public string ToShortDateString() => ToString();
    public string ToLongDateString() => ToString("D");

    public static DateOnly Parse(string s) => Parse(s, null);
    public static DateOnly Parse(string s, IFormatProvider provider) => Of(Read(Given(s), null, provider, 0));

    public static DateOnly Parse(ReadOnlySpan<char> s, IFormatProvider provider = null) =>
        Parse(s.ToString(), provider);

    public static DateOnly Parse(string s, IFormatProvider provider, DateTimeStyles style) =>
        Of(Read(Given(s), null, provider, style));

    public static bool TryParse(string s, out DateOnly result) => TryParse(s, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out DateOnly result) => TryParse(s.ToString(), out result);

    public static bool TryParse(string s, IFormatProvider provider, out DateOnly result) =>
        Found(Read(s, null, provider, 0), out result);

    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider provider, out DateOnly result) =>
        TryParse(s.ToString(), provider, out result);

    public static bool TryParse(string s, IFormatProvider provider, DateTimeStyles style, out DateOnly result) =>
        Found(Read(s, null, provider, style), out result);

    public static DateOnly ParseExact(
        string s, string format, IFormatProvider provider = null, DateTimeStyles style = 0) =>
        Of(Read(Given(s), format ?? throw new ArgumentNullException("format"), provider, style));

    public static bool TryParseExact(
        string s, string format, IFormatProvider provider, DateTimeStyles style, out DateOnly result) =>
        Found(Read(s, format ?? "", provider, style), out result);

    public static bool TryParseExact(string s, string format, out DateOnly result) =>
        TryParseExact(s, format, null, 0, out result);

    public static DateOnly ParseExact(
        string s, string[] formats, IFormatProvider provider = null, DateTimeStyles style = 0) =>
        Of(Read(Given(s), formats ?? throw new ArgumentNullException("formats"), provider, style));

    public static bool TryParseExact(
        string s, string[] formats, IFormatProvider provider, DateTimeStyles style, out DateOnly result) =>
        Found(Read(s, (object)formats ?? "", provider, style), out result);

    public static bool TryParseExact(string s, string[] formats, out DateOnly result) =>
        TryParseExact(s, formats, null, 0, out result);

    public static DateOnly ParseExact(
        ReadOnlySpan<char> s, ReadOnlySpan<char> format, IFormatProvider provider, DateTimeStyles style = 0) =>
        ParseExact(s.ToString(), format.ToString(), provider, style);

    private static string Given(string s) => s ?? throw new ArgumentNullException("s");

    private static bool Found(object reading, out DateOnly result)
    {
        result = TimeText.Failed(reading) ? default : Of(reading);
        return !TimeText.Failed(reading);
    }

    private static object Read(string text, object format, IFormatProvider provider, DateTimeStyles styles) =>
        TimeText.Read(DateType.DateOnly, text, format, provider, styles);

    private static DateOnly Of(object reading) => new DateOnly(new DateTime(TimeText.TicksOf(reading)));
}
