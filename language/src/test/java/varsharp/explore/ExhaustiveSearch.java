package varsharp.explore;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Exploration;
import varsharp.scheduling.Dispatcher;
import varsharp.scheduling.Fiber;
import varsharp.scheduling.ModelGate;
import varsharp.scheduling.ThreadStep;

/**
 * The yardstick for the reduced searches: it tries every enabled thread at every step, and every way for that step to go,
 * knowing nothing of conflicts. Only the steps that start, end and join threads are taken at once, which no other thread
 * can tell.
 */
final class ExhaustiveSearch implements Search {
    private final Course course;

    /** For each choice of the latest execution: the alternative that it took, and how many there were. */
    private final List<int[]> path = new ArrayList<>();

    private boolean hasRun;
    private int depth;

    ExhaustiveSearch(Course course) {
        this.course = course;
    }

    @Override
    public boolean hasNext() {
        return !hasRun || path.stream().anyMatch(choice -> choice[0] + 1 < choice[1]);
    }

    @Override
    public Pilot next(long allowance) {
        hasRun = true;
        depth = 0;
        while (!path.isEmpty() && ++path.getLast()[0] == path.getLast()[1]) {
            path.removeLast();
        }
        return new Pilot(course, allowance) {
            @Override
            Fiber steer(Dispatcher running, Fiber standard) {
                List<Fiber> enabled = running.alive().stream()
                        .filter(fiber -> fiber.pending().isEnabled())
                        .toList();
                return enabled.stream()
                        .filter(ExhaustiveSearch::isUnseen)
                        .findFirst()
                        .orElseGet(() -> enabled.get(pick(enabled.size())));
            }

            @Override
            int vary(ThreadStep step, int count) {
                return pick(count);
            }

            @Override
            void follow(ThreadStep step) {}
        };
    }

    private static boolean isUnseen(Fiber fiber) {
        ThreadStep step = fiber.pending();
        return step.kind == ThreadStep.Kind.START || (step.resource instanceof ModelGate gate && gate.isEndOfThread());
    }

    private int pick(int count) {
        if (depth == path.size()) {
            path.add(new int[] {0, count});
        }
        return path.get(depth++)[0];
    }

    @Override
    public boolean isComplete() {
        return !hasNext();
    }

    @Override
    public Exploration.Outputs outputs() {
        return Exploration.Outputs.ALL;
    }
}
