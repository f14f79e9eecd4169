package varsharp.explore;

import java.util.SplittableRandom;

/** Hands the turn on at random, among the threads that the virtual clock lets run. */
final class SeededPolicy implements Policy {
    private static final int STEPS_PER_SWITCH = 2;
    private static final int MOST_THREADS_SKIPPED = 8;

    private final SplittableRandom random;

    SeededPolicy(long seed) {
        random = new SplittableRandom(seed);
    }

    @Override
    public Fiber choose(Dispatcher dispatcher, Fiber standard) {
        Fiber chosen = standard;
        if (random.nextInt(STEPS_PER_SWITCH) == 0) {
            for (int hops = random.nextInt(MOST_THREADS_SKIPPED); hops >= 0; hops--) {
                Fiber next = dispatcher.nextReady(chosen, _ -> true);
                chosen = next == null ? chosen : next;
            }
        }
        return chosen;
    }
}
