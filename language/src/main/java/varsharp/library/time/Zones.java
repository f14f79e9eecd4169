package varsharp.library.time;

import com.ibm.icu.text.TimeZoneFormat;
import com.ibm.icu.text.TimeZoneNames;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.Set;

/** Time zones, from Java's copy of the tz database. Times are in ticks, and offsets in minutes. */
public final class Zones {
    private static final long UNIX_EPOCH_SECOND = 62_135_596_800L;

    /** Names and standard offsets are those in force on this day, so that runs repeat. */
    private static final Instant NAMING_DAY = Instant.parse("2025-01-01T00:00:00Z");

    /** Their generic name is that of other zones too, so .NET calls them by their place. */
    private static final Set<String> NAMED_BY_PLACE = Set.of(
            "Europe/London",
            "Europe/Dublin",
            "Europe/Minsk",
            "Europe/Moscow",
            "Europe/Simferopol",
            "Pacific/Apia",
            "Pacific/Pitcairn");

    private Zones() {}

    /** By the database's name or that of Windows; null if there is none. */
    public static ZoneId find(String id) {
        Set<String> known = ZoneId.getAvailableZoneIds();
        String name = known.contains(id) ? id : TimeZone.getIDForWindowsID(id, null);
        return name != null && known.contains(name) ? ZoneId.of(name) : null;
    }

    public static int standardOffset(ZoneId zone) {
        return minutes(zone.getRules().getStandardOffset(NAMING_DAY));
    }

    public static int offsetAt(ZoneId zone, long utc) {
        return minutes(zone.getRules().getOffset(clock(utc).toInstant(ZoneOffset.UTC)));
    }

    public static boolean savesDaylightAt(ZoneId zone, long utc) {
        return zone.getRules().isDaylightSavings(clock(utc).toInstant(ZoneOffset.UTC));
    }

    /** A time that the clock skips or shows twice counts as standard time. */
    public static int offsetOnClock(ZoneId zone, long local) {
        ZoneOffsetTransition change = zone.getRules().getTransition(clock(local));
        return change == null
                ? minutes(zone.getRules().getOffset(clock(local)))
                : Math.min(minutes(change.getOffsetBefore()), minutes(change.getOffsetAfter()));
    }

    /** 0, 1 or 2. */
    public static int timesShown(ZoneId zone, long local) {
        return zone.getRules().getValidOffsets(clock(local)).size();
    }

    public static String specificName(ZoneId zone, boolean daylight) {
        return TimeZone.getTimeZone(zone.getId()).getDisplayName(daylight, TimeZone.LONG, ULocale.ENGLISH);
    }

    /** Such as "Eastern Time (New York)". */
    public static String genericName(ZoneId zone) {
        TimeZone icu = TimeZone.getTimeZone(zone.getId());
        TimeZoneFormat names = TimeZoneFormat.getInstance(ULocale.ENGLISH);
        String generic = names.format(TimeZoneFormat.Style.GENERIC_LONG, icu, NAMING_DAY.toEpochMilli());
        String place = names.format(TimeZoneFormat.Style.GENERIC_LOCATION, icu, NAMING_DAY.toEpochMilli());
        String city = TimeZoneNames.getInstance(ULocale.ENGLISH)
                .getExemplarLocationName(TimeZone.getCanonicalID(zone.getId()));
        if (NAMED_BY_PLACE.contains(zone.getId())) {
            return place;
        }
        return city == null || generic.equals(place) || generic.contains(city) ? generic : generic + " (" + city + ")";
    }

    private static LocalDateTime clock(long ticks) {
        return LocalDateTime.ofEpochSecond(ticks / Ticks.SECOND - UNIX_EPOCH_SECOND, 0, ZoneOffset.UTC);
    }

    private static int minutes(ZoneOffset offset) {
        return offset.getTotalSeconds() / 60;
    }
}
