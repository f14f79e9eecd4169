package varsharp.explore;

import java.util.SplittableRandom;
import varsharp.api.Exploration.Outputs;

/** Chooses executions by chance, the same ones every time. It never finishes, but soon finds a fault that is shallow. */
final class RandomSearch implements Search {
    /** While no execution has ended, most are this short: an endless program's shallow faults come early. */
    private static final long SHORTEST_ALLOWANCE = 2_000;

    private final Course course;
    private final SplittableRandom random = new SplittableRandom(1);
    private RandomPilot previous;
    private long previousStart;
    private long executions;
    private long longestWork;
    private int mostChoices = 8;

    RandomSearch(Course course) {
        this.course = course;
    }

    @Override
    public boolean hasNext() {
        return true;
    }

    @Override
    public Pilot next(long allowance) {
        if (previous != null) {
            mostChoices = Math.max(mostChoices, previous.choices());
            longestWork = Math.max(longestWork, previous.workIfEnded(previousStart));
        }
        executions++;
        // Each doubling of the length comes half as often, so that all lengths get the same work.
        long own = Math.min(allowance, Math.max(4 * longestWork, SHORTEST_ALLOWANCE * Long.lowestOneBit(executions)));
        previousStart = course.budget().spent();
        previous = random.nextBoolean()
                ? new PriorityPilot(course, own, random.split(), mostChoices)
                : new WanderingPilot(course, own, random.split());
        return previous;
    }

    @Override
    public boolean isComplete() {
        return false;
    }

    @Override
    public Outputs outputs() {
        return Outputs.SOME;
    }

    long executions() {
        return executions;
    }
}
