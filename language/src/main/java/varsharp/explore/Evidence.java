package varsharp.explore;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Exploration.Access;
import varsharp.api.Exploration.Expiry;
import varsharp.api.Exploration.Row;
import varsharp.api.Exploration.Variable;
import varsharp.api.Exploration.Witness;
import varsharp.runtime.Container;
import varsharp.scheduling.Dispatcher;
import varsharp.scheduling.Hardware;
import varsharp.scheduling.Names;
import varsharp.scheduling.Schedule;
import varsharp.scheduling.Scheduler;
import varsharp.scheduling.ThreadStep;

/** The execution that is running, as a finding wants it described. */
final class Evidence {
    private static final long COST_OF_STALENESS = 1L << 24;
    private static final long COST_OF_EXPIRY = 1L << 56;

    private final Hardware hardware;
    private final int fingerprint;
    private final boolean takesShortcuts;
    private Pilot pilot;
    private Scheduler scheduler;
    private Transcript transcript;

    Evidence(Hardware hardware, int fingerprint, boolean takesShortcuts) {
        this.hardware = hardware;
        this.fingerprint = fingerprint;
        this.takesShortcuts = takesShortcuts;
    }

    void follow(Pilot steering, Scheduler running, Transcript console) {
        pilot = steering;
        scheduler = running;
        transcript = console;
    }

    Hardware hardware() {
        return hardware;
    }

    Dispatcher dispatcher() {
        return scheduler.dispatcher();
    }

    String output() {
        return transcript.text();
    }

    List<ThreadStep> log() {
        return pilot.log();
    }

    /** How far-fetched the execution is so far. */
    long cost() {
        return pilot.turns().size()
                + pilot.staleness() * COST_OF_STALENESS
                + (dispatcher().longestExpiry() == null ? 0 : COST_OF_EXPIRY);
    }

    /** The steps so far that only a weak memory allows. */
    List<ThreadStep> weakSteps() {
        return pilot.staleness() > 0
                ? log().stream().filter(step -> step.missed() != null).toList()
                : List.of();
    }

    /** For one finding. */
    Wording wording() {
        return new Wording(new Names(dispatcher().execution()), log());
    }

    /** The key steps may be untaken ones. */
    Witness witness(Wording wording, List<ThreadStep> keys, Witnesses.Context context) {
        List<ThreadStep> marked = new ArrayList<>(keys);
        List<ThreadStep> weak = weakSteps();
        marked.addAll(weak.subList(0, Math.min(weak.size(), Witnesses.MOST_WEAK_STEPS)));
        return witness(Witnesses.rows(log(), marked, context, wording));
    }

    Witness witness(List<Row> rows) {
        ThreadStep expired = dispatcher().longestExpiry();
        Schedule schedule = new Schedule(Schedule.VERSION, hardware, fingerprint, takesShortcuts, pilot.turns());
        return new Witness(
                rows, schedule.text(), expired == null ? null : new Expiry(expired.line(), expired.timeout()));
    }

    static Variable variable(Names names, Container container, int slot) {
        return new Variable(
                names.name(container, slot), names.path(container, slot), names.isInsideLibrary(container, slot));
    }

    static Access access(ThreadStep step) {
        return new Access(
                step.fiber.label(), step.at == null ? "" : step.at.file().name(), step.line(), step.writes());
    }
}
