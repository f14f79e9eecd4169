package varsharp.explore;

import java.util.function.Supplier;

/**
 * The plainest of the executions that show one finding: without a long timeout if there is one, then with the fewest stale
 * reads, then with the fewest changes of thread.
 */
final class Best<T> {
    private T value;
    private long cost = Long.MAX_VALUE;

    /** The finding is described only if this execution is plainer than all before. */
    void offer(Evidence evidence, Supplier<T> description) {
        long offered = evidence.cost();
        if (offered < cost) {
            cost = offered;
            value = description.get();
        }
    }

    T get() {
        return value;
    }
}
