package varsharp.scheduling;

/** Which interleaving a {@link Scheduler} follows. */
public final class ScheduleChoice {
    private final Long seed;
    private final Schedule schedule;

    private ScheduleChoice(Long seed, Schedule schedule) {
        this.seed = seed;
        this.schedule = schedule;
    }

    /** Each thread runs until it waits or has had a long turn, and sleepers wake by the virtual clock. */
    public static ScheduleChoice standard() {
        return new ScheduleChoice(null, null);
    }

    /** Threads change at random, the same way for the same seed. */
    public static ScheduleChoice seeded(long seed) {
        return new ScheduleChoice(seed, null);
    }

    /** The execution that {@code explore} described with this text. */
    public static ScheduleChoice replaying(String text) throws ScheduleException {
        return new ScheduleChoice(null, Schedule.parse(text));
    }

    public Policy newPolicy(int wordSize) {
        if (schedule != null) {
            return new ReplayPolicy(schedule, wordSize);
        }
        return seed == null ? new Policy() {} : new SeededPolicy(seed);
    }
}
