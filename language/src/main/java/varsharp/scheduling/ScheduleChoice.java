package varsharp.scheduling;

import java.util.List;
import varsharp.api.SourceFile;
import varsharp.compiler.Compilation;
import varsharp.symbols.Edition;

/** Which interleaving a {@link Scheduler} follows. */
public final class ScheduleChoice {
    private final Long seed;
    private final Schedule schedule;
    private final SourceFacts facts;

    private ScheduleChoice(Long seed, Schedule schedule, SourceFacts facts) {
        this.seed = seed;
        this.schedule = schedule;
        this.facts = facts;
    }

    /** Each thread runs until it waits or has had a long turn, and sleepers wake by the virtual clock. */
    public static ScheduleChoice standard() {
        return new ScheduleChoice(null, null, null);
    }

    /** Threads change at random, the same way for the same seed. */
    public static ScheduleChoice seeded(long seed) {
        return new ScheduleChoice(seed, null, null);
    }

    /** The execution that {@code explore} described with this text. */
    public static ScheduleChoice replaying(String text, Compilation compilation) throws ScheduleException {
        Schedule schedule = Schedule.parse(text);
        return new ScheduleChoice(
                null, schedule, schedule.version() == 1 ? SourceFacts.NONE : SourceFacts.of(compilation));
    }

    /** Whether the search that printed this schedule, if any, ran assertions that the compiler would leave out. */
    public static boolean keepsAssertions(String schedule) {
        return schedule != null && !schedule.strip().startsWith("v1-");
    }

    /** The edition whose steps a schedule counts; today's for none, and for one that the replay is going to refuse. */
    public static Edition edition(String text, List<SourceFile> sources) {
        if (text == null) {
            return Edition.CURRENT;
        }
        try {
            Schedule schedule = Schedule.parse(text);
            boolean fits =
                    sources.stream().anyMatch(file -> Schedule.fingerprint(file.text()) == schedule.fingerprint());
            return schedule.version() == 1 && fits ? Edition.V1 : Edition.CURRENT;
        } catch (ScheduleException malformed) {
            return Edition.CURRENT;
        }
    }

    public Policy newPolicy(Hardware hardware) {
        if (schedule != null) {
            return new ReplayPolicy(schedule, hardware, facts);
        }
        return seed == null ? new Policy() {} : new SeededPolicy(seed);
    }
}
