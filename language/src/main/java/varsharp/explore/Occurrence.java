package varsharp.explore;

import java.util.BitSet;
import varsharp.api.Span;
import varsharp.scheduling.Clocks;
import varsharp.scheduling.ThreadStep;

/** A step, with its place in the order that conflicts give to an execution. */
final class Occurrence {
    final ThreadStep step;

    /** The adding lock statement that it is part of, or null. */
    final Span section;

    /** The other threads' steps that it depends on, through conflicts of any kind. */
    long[] causes = Clocks.EMPTY;

    /** The index of the latest step that it depends on. */
    long latestCause;

    /** Whether it is in one of several iterations that its thread runs in turn. */
    boolean isInIteration;

    /** For a write of a gate, the one before. */
    Occurrence earlierWrite;

    /** The threads, by ordinal, that need not be tried in its place. */
    BitSet asleep;

    Occurrence(ThreadStep step, Span section) {
        this.step = step;
        this.section = section;
    }

    long index() {
        return step.index();
    }

    int thread() {
        return step.fiber.ordinal();
    }

    /** Whether the other step is this one, or one that it depends on. */
    boolean follows(Occurrence other) {
        return other.step.fiber == step.fiber ? other.index() <= index() : Clocks.covers(causes, other.step);
    }
}
