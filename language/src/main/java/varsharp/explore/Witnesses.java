package varsharp.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import varsharp.api.Exploration.Row;
import varsharp.api.Outcome;
import varsharp.scheduling.Resource;
import varsharp.scheduling.ThreadStep;

/** Picks the few steps of an execution that explain a finding. */
final class Witnesses {
    static final int MOST_WEAK_STEPS = 4;

    /** The steps that matter are all shown if there are this few, and otherwise only the latest. */
    private static final int MOST_CONTEXT_ROWS = 28;

    /** Which steps matter beside those of the finding itself, and how many to show when there are too many. */
    enum Context {
        /** Those whose order could have differed. */
        CONTENDED(8),
        /** Also the accesses that locks put in order, since what they found explains an outcome. */
        SHARED(16),
        /** For a deadlock, whose locks say nearly all. */
        BESIDE_LOCKS(0);

        private final int latestRows;

        Context(int latestRows) {
            this.latestRows = latestRows;
        }
    }

    private Witnesses() {}

    /** The key steps may be untaken ones. */
    static List<Row> rows(List<ThreadStep> log, List<ThreadStep> keys, Context context, Wording wording) {
        Comparator<ThreadStep> inOrder = Comparator.comparingLong(Witnesses::position);
        Set<ThreadStep> shown = new TreeSet<>(inOrder.thenComparingInt(step -> step.fiber.ordinal()));
        shown.addAll(keys);
        keys.stream().map(ThreadStep::missed).filter(Objects::nonNull).forEach(shown::add);
        // Context from the log would mislead if the finding lies beyond its end.
        long omittedUpTo = log.size() < Pilot.LONGEST_LOG ? addContext(log, shown, context) : Long.MAX_VALUE;
        wording.distinguish(shown);
        List<Row> rows = new ArrayList<>();
        long previous = 0;
        for (ThreadStep step : shown) {
            boolean afterGap =
                    previous < omittedUpTo && step.index() != previous + 1 && (context.latestRows > 0 || previous == 0);
            Row row = new Row(
                    step.fiber.guest().id(),
                    step.fiber.label(),
                    step.line(),
                    wording.action(step),
                    keys.contains(step),
                    afterGap);
            if (rows.isEmpty() || !row.equals(rows.getLast())) {
                rows.add(row);
            }
            previous = position(step);
        }
        return rows;
    }

    private static long position(ThreadStep step) {
        return step.index() == 0 ? Long.MAX_VALUE : step.index();
    }

    /** Gives the index of the latest step that matters and is left out, or 0. */
    private static long addContext(List<ThreadStep> log, Set<ThreadStep> shown, Context context) {
        List<ThreadStep> latestFirst = log.reversed().stream()
                .filter(step -> matters(step, context) && !shown.contains(step))
                .limit(MOST_CONTEXT_ROWS + 1)
                .toList();
        if (latestFirst.size() <= (context == Context.SHARED ? MOST_CONTEXT_ROWS : MOST_CONTEXT_ROWS / 2)) {
            shown.addAll(latestFirst);
            return 0;
        }
        shown.addAll(latestFirst.subList(0, context.latestRows));
        return latestFirst.get(context.latestRows).index();
    }

    private static boolean matters(ThreadStep step, Context context) {
        Predicate<Resource> isWorthShowing = context == Context.SHARED ? Resource::isShared : Resource::isContended;
        if (step.access() != null) {
            return step.access().words.stream().anyMatch(isWorthShowing);
        }
        return switch (step.kind) {
            case OUTPUT -> context == Context.SHARED;
            case START, SLEEP, SPIN, REREAD -> false;
            case READ, WRITE, UPDATE -> isWorthShowing.test(step.resource);
            case PASS, ENTER ->
                (context != Context.BESIDE_LOCKS || !(step.takesLock() || step.releasesLock()))
                        && (step.resource.isContended() || (step.waitsForState() && !step.findsState()));
            case SET_EXIT_CODE -> true;
            case EXIT ->
                step.resource.isContended()
                        && !(step.value() instanceof Outcome outcome && outcome.status() == Outcome.Status.THROWS);
        };
    }
}
