package varsharp.explore;

/**
 * The standard schedule under its name in the first release.
 *
 * @deprecated use {@code varsharp.api}
 */
@Deprecated
public final class ScheduleChoice {
    private ScheduleChoice() {}

    public static ScheduleChoice standard() {
        return new ScheduleChoice();
    }
}
