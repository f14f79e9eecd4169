package varsharp.launcher.common;

import picocli.CommandLine.Option;
import varsharp.api.Options;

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

    public Options applyTo(Options base) {
        if (schedule != null && seed != null) {
            throw CommandException.usage("give either --schedule or --seed, not both");
        }
        return base.withSchedule(schedule).withSeed(seed);
    }
}
