package varsharp.library.time;

/**
 * A value of one of the {@link DateType}s.
 *
 * @param ticks what the clock shows
 * @param zone for a {@code DateTimeOffset} its offset in minutes, and otherwise a {@code DateTimeKind}
 */
public record Moment(long ticks, int zone) {
    static final int UNSPECIFIED = 0;
    static final int UTC = 1;
    static final int LOCAL = 2;
}
