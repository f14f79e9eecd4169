package varsharp.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import varsharp.scheduling.Fiber;

/**
 * Probabilistic concurrency testing (PCT): each thread gets a random priority, the highest that can run does, and at a
 * few random steps the running thread drops below all others. A fault that needs only that few preemptions is found
 * with a chance that does not shrink exponentially with the program's length.
 */
final class PriorityPilot extends RandomPilot {
    private static final int MOST_DROPS = 4;

    private final List<Double> priorities = new ArrayList<>();
    private final Set<Integer> drops = new HashSet<>();

    /** Whether a thread outranks those that it starts, so that it starts them all first. */
    private final boolean parentsFirst;

    private double lowest;

    /** {@code length} estimates how many steps are worth a choice. */
    PriorityPilot(Course course, long allowance, SplittableRandom random, int length) {
        super(course, allowance, random);
        parentsFirst = random.nextBoolean();
        priorities.add(random.nextDouble());
        for (int count = random.nextInt(MOST_DROPS + 1); count > 0; count--) {
            // Half of the drops favour the start, where the first use of everything is.
            drops.add(random.nextBoolean() ? random.nextInt(length) : (int) Math.pow(length, random.nextDouble()));
        }
    }

    @Override
    public void started(Fiber parent, Fiber child) {
        double above = priorities.get(parent.ordinal());
        priorities.add(random.nextDouble() * (parentsFirst && above > 0 ? above : 1));
    }

    @Override
    Fiber pick(List<Fiber> candidates, Fiber running, boolean mustMakeWay) {
        if (running != null && (mustMakeWay || drops.remove(choices()))) {
            priorities.set(running.ordinal(), --lowest);
        }
        return Collections.max(candidates, Comparator.comparing(fiber -> priorities.get(fiber.ordinal())));
    }
}
