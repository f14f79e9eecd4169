package varsharp.explore;

import java.util.HashSet;
import java.util.Set;
import varsharp.api.Exploration.Outputs;
import varsharp.api.Span;

/** Runs one execution for each distinct order of conflicting steps: dynamic partial-order reduction. */
final class OrderSearch implements Search {
    private final Course course;
    private final boolean ordersOutput;

    /** The lock statements that only add, and whose order has turned out to matter all the same. */
    private final Set<Span> orderedSections = new HashSet<>();

    private SearchTree tree = new SearchTree();
    private String gap;
    private long executions;
    private int mostRivalries;
    private boolean hasReorderedOutput;
    private boolean hasUnorderedOutput;

    /** Unless it orders output, two steps that print do not conflict. */
    OrderSearch(Course course, boolean ordersOutput) {
        this.course = course;
        this.ordersOutput = ordersOutput;
        this.hasUnorderedOutput = !ordersOutput;
    }

    @Override
    public boolean hasNext() {
        return tree.waiting() > 0;
    }

    @Override
    public Pilot next(long allowance) {
        Commuting commuting = new Commuting(course, ordersOutput, orderedSections);
        return new OrderPilot(course, allowance, tree, commuting, new OrderPilot.Notes() {
            @Override
            public void gap(String reason) {
                gap = gap == null ? reason : gap;
            }

            @Override
            public void reorderedOutput() {
                hasReorderedOutput = true;
            }

            @Override
            public void unorderedOutput() {
                hasUnorderedOutput = true;
            }

            @Override
            public void rivalries(int count) {
                executions++;
                mostRivalries = Math.max(mostRivalries, count);
            }

            @Override
            public void orderMatters(Span section) {
                orderedSections.add(section);
                tree = new SearchTree();
                gap = null;
            }
        });
    }

    @Override
    public boolean isComplete() {
        return !hasNext() && gap == null;
    }

    @Override
    public Outputs outputs() {
        return hasUnorderedOutput ? Outputs.ALL_UP_TO_ORDER : Outputs.ALL;
    }

    /** Whether the order of printing has cost it an execution. */
    boolean hasReorderedOutput() {
        return hasReorderedOutput;
    }

    /**
     * Guesses the work that is left, from the work so far, as if each pair of rivals could go either way on its own. It is
     * infinite once that guess has proved wrong.
     */
    double guessWorkLeft(long workSoFar) {
        double left = Math.pow(2, mostRivalries) - executions;
        return left > 0 ? left * workSoFar / executions : Double.POSITIVE_INFINITY;
    }

    /** What it has had to leave out, or null. */
    String gap() {
        return gap;
    }

    int waiting() {
        return tree.waiting();
    }
}
