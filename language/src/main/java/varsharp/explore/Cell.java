package varsharp.explore;

import java.util.ArrayList;
import java.util.List;

/** Something on which steps can conflict: a word, a gate, or the console. */
sealed class Cell permits Word, ModelGate {
    /** Null if no step has written it. */
    Step lastWrite;

    /** What a thread comes to know by synchronizing on this cell. */
    long[] released = Clocks.EMPTY;

    /** Whether two of its steps could have come in the other order, which makes it worth showing in a witness. */
    boolean contended;

    private List<Step> reads = List.of();

    /** Each thread's latest read since the last write. */
    final List<Step> reads() {
        return reads;
    }

    final void record(Step step, boolean writes) {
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
}
