namespace System.Globalization;

public enum CalendarWeekRule { FirstDay, FirstFullWeek, FirstFourDayWeek }

public abstract class Calendar
{
    internal Calendar() { }

    public virtual DateTime AddDays(DateTime time, int days) => new DateTime(time.AddDays(days).Ticks);
    public virtual DateTime AddWeeks(DateTime time, int weeks) => AddDays(time, weeks * 7);
    public virtual DateTime AddMonths(DateTime time, int months) => new DateTime(time.AddMonths(months).Ticks);
    public virtual DateTime AddYears(DateTime time, int years) => AddMonths(time, years * 12);
    public virtual int GetYear(DateTime time) => time.Year;
    public virtual int GetMonth(DateTime time) => time.Month;
    public virtual int GetDayOfMonth(DateTime time) => time.Day;
    public virtual int GetDayOfYear(DateTime time) => time.DayOfYear;
    public virtual DayOfWeek GetDayOfWeek(DateTime time) => time.DayOfWeek;
    public virtual int GetDaysInMonth(int year, int month) => DateTime.DaysInMonth(year, month);
    public virtual int GetDaysInYear(int year) => IsLeapYear(year) ? 366 : 365;
    public virtual bool IsLeapYear(int year) => DateTime.IsLeapYear(year);

    // The days before a year's first week belong to the last week of the year before.
    public virtual int GetWeekOfYear(DateTime time, CalendarWeekRule rule, DayOfWeek firstDayOfWeek)
    {
        CultureData.InRange((int)firstDayOfWeek, 0, 6, "firstDayOfWeek");
        CultureData.InRange((int)rule, 0, 2, "rule");
        int start = FirstWeekStart(time.Year, rule, firstDayOfWeek);
        if (time.DayNumber < start) start = FirstWeekStart(time.Year - 1, rule, firstDayOfWeek);
        return (time.DayNumber - start) / 7 + 1;
    }

    internal static int FirstWeekStart(int year, CalendarWeekRule rule, DayOfWeek firstDayOfWeek)
    {
        int inFirstWeek = Gregorian.DayNumber(
            year, 1, rule == CalendarWeekRule.FirstDay ? 1 : rule == CalendarWeekRule.FirstFourDayWeek ? 4 : 7);
        return inFirstWeek - (inFirstWeek + 1 - (int)firstDayOfWeek + 7 * 54) % 7;
    }
}

public class GregorianCalendar : Calendar { }

public static class ISOWeek
{
    public static int GetYear(DateTime date) =>
        date.DayNumber < Start(date.Year)
            ? date.Year - 1 : date.DayNumber < Start(date.Year + 1) ? date.Year : date.Year + 1;

    public static int GetWeekOfYear(DateTime date) => (date.DayNumber - Start(GetYear(date))) / 7 + 1;
    public static int GetYear(DateOnly date) => GetYear(date.ToDateTime(default));
    public static int GetWeekOfYear(DateOnly date) => GetWeekOfYear(date.ToDateTime(default));
    public static int GetWeeksInYear(int year) => (Start(Valid(year) + 1) - Start(year)) / 7;
    public static DateTime GetYearStart(int year) => ToDateTime(year, 1, DayOfWeek.Monday);
    public static DateTime GetYearEnd(int year) => ToDateTime(year, GetWeeksInYear(year), DayOfWeek.Sunday);

    public static DateOnly ToDateOnly(int year, int week, DayOfWeek dayOfWeek) =>
        DateOnly.FromDateTime(ToDateTime(year, week, dayOfWeek));

    public static DateTime ToDateTime(int year, int week, DayOfWeek dayOfWeek)
    {
        int start = Start(Valid(year));
        Require.That(week >= 1 && week <= 53, "week", "The week parameter must be in the range 1 through 53.");
        Require.That((uint)dayOfWeek <= 7, "dayOfWeek", "The DayOfWeek enumeration must be in the range 0 through 6.");
        return DateTime.MinValue.AddDays(start + (week - 1) * 7 + ((int)dayOfWeek + 6) % 7);
    }

    private static int Start(int year) =>
        Calendar.FirstWeekStart(year, CalendarWeekRule.FirstFourDayWeek, DayOfWeek.Monday);

    private static int Valid(int year)
    {
        Require.That(year >= 1 && year <= 9999, "year", "Year must be between 1 and 9999.");
        return year;
    }
}
