package varsharp.explore;

import java.util.IdentityHashMap;
import varsharp.scheduling.Fiber;
import varsharp.scheduling.Resource;

/**
 * Watches a parallel loop that has too many iterations for a thread each. If no two of them conflict, their order
 * cannot matter, and running them in turn leaves nothing out.
 */
final class Iterations {
    /** The library gives up to this many iterations a thread each. */
    private static final int MOST_THREADS = 1_024;

    private final IdentityHashMap<Fiber, Iteration> running = new IdentityHashMap<>();
    private final IdentityHashMap<Resource, Use> uses = new IdentityHashMap<>();

    private long count;

    private static final class Iteration {
        final Object loop;

        Iteration(Object loop) {
            this.loop = loop;
        }
    }

    /** How the iterations of one loop have used a resource. */
    private static final class Use {
        Object loop;

        /** Null once several have. */
        Iteration only;

        /** Null once their steps are not all of one family. */
        Object family;
    }

    /** False if the worker was in an iteration of another loop, which can then no longer be followed. */
    boolean begin(Fiber worker, Object loop) {
        count += loop == null ? 0 : 1;
        Iteration previous = loop == null ? running.remove(worker) : running.put(worker, new Iteration(loop));
        return loop == null || previous == null || previous.loop == loop;
    }

    /** Whether the loops were so short that only a limit on their parallelism made workers run several iterations. */
    boolean areFew() {
        return count <= MOST_THREADS;
    }

    boolean isInOne(Fiber fiber) {
        return running.containsKey(fiber);
    }

    /** Whether this use of a resource conflicts with one by another iteration of the same loop. */
    boolean conflicts(Fiber worker, Resource resource, Object family) {
        Iteration iteration = running.get(worker);
        Use use = uses.computeIfAbsent(resource, _ -> new Use());
        if (use.loop != iteration.loop) {
            use.loop = iteration.loop;
            use.only = iteration;
            use.family = family;
        }
        use.only = use.only == iteration ? iteration : null;
        use.family = use.family == family ? family : null;
        return use.only == null && use.family == null;
    }
}
