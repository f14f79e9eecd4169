package varsharp.scheduling;

import java.util.SplittableRandom;

/** Hands the turn on at random, among the threads that the virtual clock lets run, and makes reads stale at random. */
final class SeededPolicy implements Policy {
    private static final int MOST_THREADS_SKIPPED = 12;

    private final SplittableRandom random;

    SeededPolicy(long seed) {
        random = new SplittableRandom(seed);
    }

    @Override
    public Fiber choose(Dispatcher dispatcher, Fiber standard) {
        Fiber chosen = standard;
        Fiber candidate = standard;
        for (int hops = random.nextInt(MOST_THREADS_SKIPPED); hops > 0; hops--) {
            candidate = candidate.next;
            chosen = dispatcher.isReady(candidate) ? candidate : chosen;
        }
        return chosen;
    }

    @Override
    public int chooseVariant(ThreadStep step, int count) {
        return random.nextBoolean() ? 0 : random.nextInt(count);
    }
}
