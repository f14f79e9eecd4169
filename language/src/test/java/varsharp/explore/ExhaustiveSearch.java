package varsharp.explore;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Exploration;
import varsharp.scheduling.Dispatcher;
import varsharp.scheduling.Fiber;
import varsharp.scheduling.ModelGate;
import varsharp.scheduling.Policy;
import varsharp.scheduling.Schedule;
import varsharp.scheduling.ThreadStep;

/**
 * The yardstick for the reduced search: it tries every enabled thread at every step, knowing nothing of conflicts. Only
 * the steps that start, end and join threads are taken at once, which no other thread can tell.
 */
final class ExhaustiveSearch implements Policy, Trail {
    /** For each step of the present execution: the alternative that it takes, and how many there are. */
    private final List<int[]> path = new ArrayList<>();

    private int depth;

    /** Null if the program has more executions than the limit. */
    static Exploration explore(Bench bench, int limit) {
        ExhaustiveSearch search = new ExhaustiveSearch();
        Findings findings = bench.newFindings();
        findings.follow(search);
        for (int executions = 1; executions <= limit; executions++) {
            Bench.Run run = bench.run(search, findings, true);
            findings.ending(run.outcome(), run.output(), List.of());
            if (!search.advance()) {
                return findings.report(null, executions);
            }
        }
        return null;
    }

    private boolean advance() {
        depth = 0;
        while (!path.isEmpty() && ++path.getLast()[0] == path.getLast()[1]) {
            path.removeLast();
        }
        return !path.isEmpty();
    }

    @Override
    public boolean tracksOrder() {
        return true;
    }

    @Override
    public Fiber choose(Dispatcher dispatcher, Fiber standard) {
        List<Fiber> enabled = new ArrayList<>();
        for (Fiber fiber : dispatcher.alive()) {
            ThreadStep step = fiber.pending;
            if (step.isEnabled()) {
                if (step.kind == ThreadStep.Kind.START
                        || (step.resource instanceof ModelGate gate && gate.isEndOfThread())) {
                    return fiber;
                }
                enabled.add(fiber);
            }
        }
        if (depth == path.size()) {
            path.add(new int[] {0, enabled.size()});
        }
        return enabled.get(path.get(depth++)[0]);
    }

    @Override
    public List<ThreadStep> steps() {
        return List.of();
    }

    @Override
    public List<Schedule.Turn> turns() {
        return List.of();
    }
}
