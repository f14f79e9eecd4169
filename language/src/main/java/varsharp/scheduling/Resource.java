package varsharp.scheduling;

import java.util.ArrayList;
import java.util.List;

/** Something on which steps can conflict: a word, a gate, or the console. */
public sealed class Resource permits Word, ModelGate {
    /** Null if no step has written it. */
    ThreadStep lastWrite;

    /** What a thread comes to know by synchronizing on this resource. */
    long[] released = Clocks.EMPTY;

    /** Its place among the resources that the execution's steps have wanted, from 0; -1 before the first. */
    int number = -1;

    /** Whether two of its steps conflict and nothing had ordered them. */
    boolean contended;

    /** Whether two threads have taken conflicting steps on it, other than one setting it up for a thread that it starts. */
    boolean shared;

    /** A step that was taken early, in the belief that nothing will change it any more; or null. */
    private ThreadStep frozenBy;

    private WriteHistory history;

    private List<ThreadStep> reads = List.of();

    /** Each thread's latest read since the last write. */
    final List<ThreadStep> reads() {
        return reads;
    }

    final void record(ThreadStep step, boolean writes) {
        if (writes) {
            lastWrite = step;
            reads = List.of();
            return;
        }
        for (int i = reads.size() - 1; i >= 0; i--) {
            if (reads.get(i).fiber == step.fiber) {
                reads.set(i, step);
                return;
            }
        }
        if (reads.isEmpty()) {
            reads = new ArrayList<>(2);
        }
        reads.add(step);
    }

    public final int number() {
        return number;
    }

    public final boolean isContended() {
        return contended;
    }

    public final boolean isShared() {
        return shared;
    }

    public final ThreadStep frozenBy() {
        return frozenBy;
    }

    /** Notes such a step. That there has been one is part of the state. */
    public final void freeze(ThreadStep step) {
        if (frozenBy == null && this instanceof Word word) {
            Shadow.of(word.container).frozenWords += StateDigest.mix(word.slot, (long) word.part << Integer.SIZE);
        }
        frozenBy = frozenBy == null ? step : frozenBy;
    }

    /** Only a weak memory needs it. */
    final WriteHistory history() {
        if (history == null) {
            history = new WriteHistory();
        }
        return history;
    }
}
