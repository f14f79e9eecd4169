namespace System;

// The local time zone is UTC, so a DateTime of either definite kind counts in UTC.
public sealed class TimeZoneInfo : IEquatable<TimeZoneInfo>
{
    private const string UtcName = "Coordinated Universal Time";

    private readonly object zone;
    private readonly DateTimeKind kind;

    private TimeZoneInfo(string id, object zone, DateTimeKind kind)
    {
        Id = id;
        this.zone = zone;
        this.kind = kind;
    }

    public static TimeZoneInfo Utc { get; } = new TimeZoneInfo("UTC", FindZone("UTC"), DateTimeKind.Utc);
    public static TimeZoneInfo Local { get; } = new TimeZoneInfo("UTC", FindZone("UTC"), DateTimeKind.Local);

    public static TimeZoneInfo FindSystemTimeZoneById(string id) =>
        TryFindSystemTimeZoneById(id, out TimeZoneInfo found)
        ? found
        : throw new TimeZoneNotFoundException("The time zone ID '" + id + "' was not found on the local computer.");

    public static bool TryFindSystemTimeZoneById(string id, out TimeZoneInfo timeZoneInfo)
    {
        Require.NotNull(id, "id");
        timeZoneInfo = id.Equals("UTC", StringComparison.OrdinalIgnoreCase) ? Utc
            : FindZone(id) is object zone ? new TimeZoneInfo(id, zone, DateTimeKind.Unspecified)
            : null;
        return timeZoneInfo != null;
    }

    public string Id { get; }
    public TimeSpan BaseUtcOffset => TimeSpan.FromMinutes(StandardOffset(zone));
    public string StandardName => IsUtc ? UtcName : SpecificName(zone, false);
    public string DaylightName => IsUtc ? UtcName : SpecificName(zone, true);

    public string DisplayName => IsUtc
        ? "(UTC) " + UtcName
        : $@"(UTC{(BaseUtcOffset.Ticks < 0 ? '-' : '+')}{BaseUtcOffset:hh\:mm}) {GenericName(zone)}";

    public TimeSpan GetUtcOffset(DateTimeOffset dateTimeOffset) => GetUtcOffset(dateTimeOffset.UtcDateTime);

    public TimeSpan GetUtcOffset(DateTime dateTime) => TimeSpan.FromMinutes(
        dateTime.Kind == DateTimeKind.Unspecified
            ? OffsetOnClock(zone, dateTime.Ticks)
            : OffsetAt(zone, dateTime.Ticks));

    public bool IsInvalidTime(DateTime dateTime) =>
        dateTime.Kind == DateTimeKind.Unspecified && TimesShown(zone, dateTime.Ticks) == 0;

    public bool IsAmbiguousTime(DateTime dateTime) => TimesShown(zone, OnClock(dateTime)) == 2;
    public bool IsDaylightSavingTime(DateTimeOffset dateTimeOffset) => SavesDaylightAt(zone, dateTimeOffset.UtcTicks);

    public bool IsDaylightSavingTime(DateTime dateTime) =>
        !IsInvalidTime(dateTime) && SavesDaylightAt(zone, InUtc(dateTime));

    public static DateTime ConvertTimeToUtc(DateTime dateTime) => dateTime.ToUniversalTime();

    public static DateTime ConvertTimeToUtc(DateTime dateTime, TimeZoneInfo sourceTimeZone) =>
        ConvertTime(dateTime, sourceTimeZone, Utc);

    public static DateTime ConvertTimeFromUtc(DateTime dateTime, TimeZoneInfo destinationTimeZone) =>
        ConvertTime(dateTime, Utc, destinationTimeZone);

    public static DateTime ConvertTime(DateTime dateTime, TimeZoneInfo destinationTimeZone) =>
        ConvertTime(dateTime, dateTime.Kind == DateTimeKind.Utc ? Utc : Local, destinationTimeZone);

    public static DateTimeOffset ConvertTime(DateTimeOffset dateTimeOffset, TimeZoneInfo destinationTimeZone)
    {
        Require.NotNull(destinationTimeZone, "destinationTimeZone");
        return dateTimeOffset.ToOffset(destinationTimeZone.GetUtcOffset(dateTimeOffset));
    }

    public static DateTime ConvertTime(DateTime dateTime, TimeZoneInfo sourceTimeZone, TimeZoneInfo destinationTimeZone)
    {
        Require.NotNull(sourceTimeZone, "sourceTimeZone");
        Require.NotNull(destinationTimeZone, "destinationTimeZone");
        if (dateTime.Kind != DateTimeKind.Unspecified && dateTime.Kind != sourceTimeZone.kind)
        {
            throw new ArgumentException("The conversion could not be completed because the supplied DateTime did not "
                + "have the Kind property set correctly.  For example, when the Kind property is DateTimeKind.Local, "
                + "the source time zone must be TimeZoneInfo.Local.", "sourceTimeZone");
        }
        if (sourceTimeZone.IsInvalidTime(dateTime))
        {
            throw new ArgumentException("The supplied DateTime represents an invalid time.  For example, when the "
                + "clock is adjusted forward, any time in the period that is skipped is invalid.", "dateTime");
        }
        var utc = new DateTime(sourceTimeZone.InUtc(dateTime), DateTimeKind.Utc);
        return new DateTime(destinationTimeZone.OnClock(utc), destinationTimeZone.kind);
    }

    public static DateTime ConvertTimeBySystemTimeZoneId(DateTime dateTime, string destinationTimeZoneId) =>
        ConvertTime(dateTime, FindSystemTimeZoneById(destinationTimeZoneId));

    public bool Equals(TimeZoneInfo other) => other != null && Id == other.Id;
    public override bool Equals(object obj) => Equals(obj as TimeZoneInfo);
    public override int GetHashCode() => Id.GetHashCode();
    public override string ToString() => DisplayName;

    private bool IsUtc => Id is "UTC" or "Etc/UTC";

    private long InUtc(DateTime time) => time.Kind == DateTimeKind.Unspecified ? Shifted(time, -1) : time.Ticks;
    private long OnClock(DateTime time) => time.Kind == DateTimeKind.Unspecified ? time.Ticks : Shifted(time, 1);

    private long Shifted(DateTime time, int sign) =>
        Math.Clamp(time.Ticks + sign * GetUtcOffset(time).Ticks, 0, DateTime.MaxTicks);

    // Null if there is none. Offsets are in minutes.
    private static extern object FindZone(string id);

    private static extern int StandardOffset(object zone);
    private static extern int OffsetAt(object zone, long utcTicks);
    private static extern int OffsetOnClock(object zone, long localTicks);
    private static extern int TimesShown(object zone, long localTicks);
    private static extern bool SavesDaylightAt(object zone, long utcTicks);
    private static extern string SpecificName(object zone, bool daylight);
    private static extern string GenericName(object zone);
}

public class TimeZoneNotFoundException : Exception
{
    public TimeZoneNotFoundException() { }
    public TimeZoneNotFoundException(string message) : base(message) { }
    public TimeZoneNotFoundException(string message, Exception innerException) : base(message, innerException) { }
}
