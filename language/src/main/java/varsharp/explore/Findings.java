package varsharp.explore;

import java.util.List;
import varsharp.api.Exploration;
import varsharp.api.Exploration.Coverage;
import varsharp.api.Exploration.Ending;
import varsharp.api.Exploration.Status;
import varsharp.api.Outcome;
import varsharp.api.Span;
import varsharp.runtime.Container;
import varsharp.scheduling.Inspector;
import varsharp.scheduling.Mishap;
import varsharp.scheduling.Scheduler;
import varsharp.scheduling.SourceFacts;
import varsharp.scheduling.ThreadStep;
import varsharp.scheduling.WideAccess;
import varsharp.scheduling.Word;

/** Gathers what all the executions of a search show. */
final class Findings implements Inspector {
    private final Evidence evidence;
    private final Races races;
    private final Tears tears;
    private final Endings endings;
    private boolean hasCutPrintedCount;
    private boolean restsOnVolatile;

    Findings(Evidence evidence, SourceFacts facts) {
        this.evidence = evidence;
        this.races = new Races(evidence, facts);
        this.tears = new Tears(evidence);
        this.endings = new Endings(evidence);
    }

    /** What follows is about this execution. */
    void follow(Pilot pilot, Scheduler scheduler, Transcript transcript) {
        evidence.follow(pilot, scheduler, transcript);
    }

    @Override
    public void race(Word word, ThreadStep earlier, ThreadStep later) {
        races.race(word, earlier, later);
    }

    @Override
    public void lostUpdate(ThreadStep read, ThreadStep lost, ThreadStep write) {
        races.lostUpdate(read, lost, write);
    }

    @Override
    public void torn(WideAccess read, WideAccess write) {
        tears.add(read, write);
    }

    @Override
    public void awaited(Container container, int slot) {
        races.awaited(container.slot(slot));
    }

    @Override
    public void cutPrintedCount() {
        hasCutPrintedCount = true;
    }

    @Override
    public void volatileHandOff() {
        restsOnVolatile = true;
    }

    void mishap(Mishap mishap) {
        endings.add(mishap);
    }

    void ending(Outcome outcome) {
        endings.add(outcome);
    }

    boolean hasRaceAt(Span site) {
        return races.hasOneAt(site);
    }

    boolean hasFault() {
        return races.hasHarmful() || endings.failureCount() > 0;
    }

    boolean hasExit() {
        return endings.has(Status.EXIT);
    }

    boolean hasDeadlock() {
        return endings.has(Status.DEADLOCK);
    }

    /** False if some output was seen and not kept, or is known to exist and was not seen. */
    boolean hasAllOutputs() {
        return endings.hasAllOutputs() && !hasCutPrintedCount;
    }

    boolean restsOnVolatile() {
        return restsOnVolatile;
    }

    int outcomeCount() {
        return endings.outcomeCount();
    }

    int faultCount() {
        return races.count() + tears.count() + endings.failureCount();
    }

    Exploration report(String whyIncomplete, long executions, Coverage coverage) {
        List<Ending> failures = endings.failures();
        List<Exploration.Race> found = races.races(!failures.isEmpty());
        boolean alwaysThrows = whyIncomplete == null && !hasExit() && !hasDeadlock() && failures.size() == 1;
        return new Exploration(
                whyIncomplete,
                executions,
                endings.outcomes(),
                found,
                races.lostUpdates(),
                tears.all(),
                failures.stream()
                        .map(failure -> Cures.inContext(failure, found, alwaysThrows))
                        .toList(),
                coverage);
    }
}
