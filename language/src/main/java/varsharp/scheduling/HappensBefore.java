package varsharp.scheduling;

import java.util.ArrayList;
import java.util.List;
import varsharp.runtime.Collector;
import varsharp.symbols.FieldSymbol;
import varsharp.threading.Gate;

/** The order that starting threads, gates and atomic accesses give to an execution, and the races that it leaves. */
final class HappensBefore {
    private final Inspector inspector;

    /** The last steps of ended threads that the others may not know of. */
    private final List<ThreadStep> looseEnds = new ArrayList<>();

    private final Publications publications = new Publications();
    private final Collector collector;
    private int collections;

    /** The last step before the latest collection, which stops every thread, and so orders what they have done. */
    private long collectedAfter;

    private boolean mayHoldMixture;

    HappensBefore(Inspector inspector, Collector collector) {
        this.collector = collector;
        this.inspector = inspector;
    }

    void started(Fiber parent, Fiber child) {
        child.known = Clocks.join(parent.known, Clocks.EMPTY, parent.last);
        child.inherited = child.known;
    }

    void ended(Fiber fiber) {
        looseEnds.add(fiber.last);
    }

    /** Whether all that ended threads did happens before this thread's next step. */
    boolean knowsAllEnded(Fiber fiber) {
        while (!looseEnds.isEmpty() && fiber.knows(looseEnds.getLast())) {
            looseEnds.removeLast();
        }
        return looseEnds.isEmpty();
    }

    /** Whether a many-word write has raced with another write, so that even a read after both can be torn. */
    boolean mayHoldMixture() {
        return mayHoldMixture;
    }

    /** Called before the step is recorded in its resources. */
    void perform(ThreadStep step) {
        if (collections != collector.collections()) {
            collections = collector.collections();
            collectedAfter = step.index - 1;
        }
        noteSharing(step);
        if (step.resource instanceof ModelGate gate) {
            boolean succeeded = Gate.satisfies(gate.state, step.bits);
            synchronize(step, succeeded ? gate : step.second, true, step.writes);
        } else if (step.resource instanceof Word word) {
            if (step.atomic) {
                synchronizeOn(word, step);
            }
            publications.noteRead(step);
            check(word, step);
            if (step.second instanceof Word high) {
                check(high, step);
            }
        }
        step.known = step.fiber.known;
    }

    private static void noteSharing(ThreadStep step) {
        Resource resource = step.resource;
        if (resource == null || resource.contended) {
            return;
        }
        noteSharing(resource.lastWrite, step);
        if (step.writes) {
            resource.reads().forEach(read -> noteSharing(read, step));
        }
    }

    /** A wait cannot come before the change that it waits for. */
    private static void noteSharing(ThreadStep earlier, ThreadStep later) {
        if (earlier != null && earlier.fiber != later.fiber) {
            boolean onlyWaits = later.waitsForState() && !later.writes && !later.isTimed();
            later.resource.shared |= later.writes || !Clocks.covers(later.fiber.inherited, earlier);
            later.resource.contended |= !onlyWaits && !later.fiber.knows(earlier);
        }
    }

    private void synchronizeOn(Word word, ThreadStep step) {
        ThreadStep source = step.source;
        if (step.kind == ThreadStep.Kind.READ
                && source != null
                && source.kind == ThreadStep.Kind.WRITE
                && source.atomic
                && !step.fiber.knows(source)
                && !(word.container.slot(word.slot).symbol() instanceof FieldSymbol field && field.isLibrary())) {
            inspector.volatileHandOff();
        }
        if (step.writes || step.missed == null) {
            synchronize(step, word, step.kind != ThreadStep.Kind.WRITE, step.writes);
            step.released = word.released;
        } else if (source != null) {
            step.fiber.known = Clocks.join(step.fiber.known, source.released, null);
        }
    }

    private static void synchronize(ThreadStep step, Resource resource, boolean acquires, boolean releases) {
        if (resource == null) {
            return;
        }
        Fiber fiber = step.fiber;
        if (acquires && resource.released.length > 0) {
            fiber.known = Clocks.join(fiber.known, resource.released, null);
        }
        if (releases) {
            resource.released = Clocks.join(resource.released, fiber.known, step);
        }
    }

    /** Older accesses need no check: in some other execution of the search, each is the latest. */
    private void check(Word word, ThreadStep step) {
        if (word.lastWrite != null) {
            checkPair(word, word.lastWrite, step);
        }
        if (step.writes) {
            for (ThreadStep read : word.reads()) {
                checkPair(word, read, step);
            }
        }
    }

    private void checkPair(Word word, ThreadStep earlier, ThreadStep later) {
        if ((earlier.atomic && later.atomic) || later.fiber.knows(earlier)) {
            return;
        }
        mayHoldMixture |= earlier.writes && later.writes && (earlier.access != null || later.access != null);
        if ((word.racedFrom != earlier.at || word.racedAt != later.at)
                && earlier.index > collectedAfter
                && !publications.order(word, earlier, later)) {
            word.racedFrom = earlier.at;
            word.racedAt = later.at;
            inspector.race(word, earlier, later);
        }
    }
}
