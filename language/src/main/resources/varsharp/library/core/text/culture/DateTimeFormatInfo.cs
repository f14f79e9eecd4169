using System.Runtime.CompilerServices;

namespace System.Globalization;

public sealed class DateTimeFormatInfo : IFormatProvider, ICloneable
{
    private readonly string culture;

    // Null while the settings are the culture's own, which are loaded only when they are used.
    private object changed;

    public DateTimeFormatInfo() : this("") { }
    internal DateTimeFormatInfo(string culture) => this.culture = culture;

    public static DateTimeFormatInfo InvariantInfo => CultureInfo.InvariantCulture.DateTimeFormat;
    public static DateTimeFormatInfo CurrentInfo => CultureInfo.CurrentCulture.DateTimeFormat;

    public static DateTimeFormatInfo GetInstance(IFormatProvider provider) =>
        provider?.GetFormat(typeof(DateTimeFormatInfo)) as DateTimeFormatInfo ?? CurrentInfo;

    public static DateTimeFormatInfo ReadOnly(DateTimeFormatInfo dtfi)
    {
        Require.NotNull(dtfi, "dtfi");
        return dtfi.IsReadOnly
            ? dtfi
            : new DateTimeFormatInfo(dtfi.culture) { changed = dtfi.changed, IsReadOnly = true };
    }

    public bool IsReadOnly { get; private set; }
    public object Clone() => new DateTimeFormatInfo(culture) { changed = changed };
    public object GetFormat(Type formatType) => formatType == typeof(DateTimeFormatInfo) ? this : null;
    internal object Settings => changed ?? CultureData.DateSettings(culture);

    public string ShortDatePattern { get => Text(); set => Set(value); }
    public string LongDatePattern { get => Text(); set => Set(value); }
    public string MonthDayPattern { get => Text(); set => Set(value); }
    public string YearMonthPattern { get => Text(); set => Set(value); }
    public string ShortTimePattern { get => Text(); set => Set(value); }
    public string LongTimePattern { get => Text(); set => Set(value); }
    public string DateSeparator { get => Text(); set => Set(value); }
    public string TimeSeparator { get => Text(); set => Set(value); }
    public string AMDesignator { get => Text(); set => Set(value); }
    public string PMDesignator { get => Text(); set => Set(value); }
    public string FullDateTimePattern { get => Text() ?? LongDatePattern + " " + LongTimePattern; set => Set(value); }
    public string RFC1123Pattern => "ddd, dd MMM yyyy HH':'mm':'ss 'GMT'";
    public string SortableDateTimePattern => "yyyy'-'MM'-'dd'T'HH':'mm':'ss";
    public string UniversalSortableDateTimePattern => "yyyy'-'MM'-'dd HH':'mm':'ss'Z'";

    public string[] DayNames { get => Names(); set => SetNames(value, 7); }
    public string[] AbbreviatedDayNames { get => Names(); set => SetNames(value, 7); }
    public string[] ShortestDayNames { get => Names(); set => SetNames(value, 7); }
    public string[] MonthNames { get => Names(); set => SetNames(value, 13); }
    public string[] AbbreviatedMonthNames { get => Names(); set => SetNames(value, 13); }
    public string[] MonthGenitiveNames { get => Names(); set => SetNames(value, 13); }
    public string[] AbbreviatedMonthGenitiveNames { get => Names(); set => SetNames(value, 13); }
    public DayOfWeek FirstDayOfWeek { get => (DayOfWeek)Amount(); set => Set((int)value, 6); }
    public CalendarWeekRule CalendarWeekRule { get => (CalendarWeekRule)Amount(); set => Set((int)value, 2); }

    public Calendar Calendar => Text() == "gregorian"
        ? new GregorianCalendar()
        : throw new NotSupportedException("varsharp has no Calendar object for the calendar of '" + culture + "'.");

    public string GetDayName(DayOfWeek dayofweek) => DayNames[Day(dayofweek)];
    public string GetAbbreviatedDayName(DayOfWeek dayofweek) => AbbreviatedDayNames[Day(dayofweek)];
    public string GetShortestDayName(DayOfWeek dayOfWeek) => ShortestDayNames[Day(dayOfWeek)];
    public string GetMonthName(int month) => MonthNames[Month(month)];
    public string GetAbbreviatedMonthName(int month) => AbbreviatedMonthNames[Month(month)];

    private static int Month(int month) => CultureData.InRange(month, 1, 13, "month") - 1;

    private static int Day(DayOfWeek day) => (uint)day < 7
        ? (int)day
        : throw new ArgumentOutOfRangeException(
            "dayofweek", day, "Valid values are between Sunday and Saturday, inclusive.");

    private string[] Names([CallerMemberName] string property = null) => CultureData.Texts(Settings, property);

    private void SetNames(string[] value, int count, [CallerMemberName] string property = null)
    {
        Require.NotNull(value, "value");
        if (value.Length != count) throw new ArgumentException("Length of the array must be " + count + ".", "value");
        if (Array.IndexOf(value, null, 0, Math.Min(count, 12)) >= 0)
        {
            throw new ArgumentNullException("value", "Found a null value within an array.");
        }
        changed = CultureData.With(Writable(), property, Array.ConvertAll(value, name => name ?? ""));
    }

    private string Text([CallerMemberName] string property = null) => CultureData.Text(Settings, property);
    private int Amount([CallerMemberName] string property = null) => CultureData.Amount(Settings, property);

    private void Set(string value, [CallerMemberName] string property = null) =>
        changed = CultureData.With(Writable(), property, value ?? throw new ArgumentNullException("value"));

    private void Set(int value, int max, [CallerMemberName] string property = null) =>
        changed = CultureData.With(Writable(), property, CultureData.InRange(value, 0, max, "value"));

    private object Writable()
    {
        CultureData.RequireWritable(IsReadOnly);
        return Settings;
    }
}
