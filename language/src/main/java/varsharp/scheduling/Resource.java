package varsharp.scheduling;

import java.util.ArrayList;
import java.util.List;

/** Something on which steps can conflict: a word, a gate, or the console. */
public sealed class Resource permits Word, ModelGate {
    /** Null if no step has written it. */
    public ThreadStep lastWrite;

    /** What a thread comes to know by synchronizing on this resource. */
    long[] released = Clocks.EMPTY;

    /** Whether two of its steps could have come in the other order, which makes it worth showing in a witness. */
    public boolean contended;

    private List<ThreadStep> reads = List.of();

    /** Each thread's latest read since the last write. */
    public final List<ThreadStep> reads() {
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
}
