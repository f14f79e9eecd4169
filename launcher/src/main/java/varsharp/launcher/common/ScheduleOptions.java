package varsharp.launcher.common;

import picocli.CommandLine.Option;
import varsharp.scheduling.ScheduleChoice;
import varsharp.scheduling.ScheduleException;

/** The options that choose one interleaving of a program's threads. */
public final class ScheduleOptions {
    @Option(
            names = "--schedule",
            paramLabel = "TEXT",
            order = 62,
            description = "Replay the interleaving that 'explore' printed.")
    String schedule;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 63,
            description = "Interleave threads at random, the same way for the same number.")
    Long seed;

    public boolean isChosen() {
        return schedule != null || seed != null;
    }

    /** The chosen interleaving, or the standard one. */
    public ScheduleChoice choice() {
        if (schedule != null && seed != null) {
            throw CommandException.usage("give either --schedule or --seed, not both");
        }
        if (schedule == null) {
            return seed == null ? ScheduleChoice.standard() : ScheduleChoice.seeded(seed);
        }
        try {
            return ScheduleChoice.replaying(schedule);
        } catch (ScheduleException wrong) {
            throw CommandException.usage(wrong.getMessage());
        }
    }
}
