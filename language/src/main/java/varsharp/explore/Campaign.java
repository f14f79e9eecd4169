package varsharp.explore;

import java.util.function.Consumer;
import java.util.function.Function;
import varsharp.api.Exploration.Outputs;

/**
 * Shares the budget among the ways of searching. Trying every order of conflicting steps comes first, and is all that a
 * small program needs. Then rounds of growing size give a turn to each: recognizing states, which finishes where many
 * orders lead to the same place; chance, which finds shallow faults where nothing finishes; and more orders.
 */
final class Campaign {
    private static final long FIRST_SHARE = 800_000;

    /** The first execution may be long, and then it may also be the only one. */
    private static final long FIRST_ALLOWANCE = 1_500_000;

    private static final long LATER_ALLOWANCE = Budget.WORK / 2;

    /** Orders keep the whole budget while they seem this close to finishing. */
    private static final long WITHIN_REACH = 8_000_000;

    /** What chance gets when nothing else has anything left to run. */
    private static final long LAST_SHARE = 1_500_000;

    /** What listing every output gets by default, once it is known that none is a fault. */
    private static final long OUTPUT_SHARE = 1_500_000;

    private final Course course;
    private final Consumer<Pilot> runner;
    private final RandomSearch random;
    private OrderSearch orders;
    private StateSearch states;
    private boolean mustStartOver;

    Campaign(Course course, Consumer<Pilot> runner) {
        this.course = course;
        this.runner = runner;
        this.random = new RandomSearch(course);
        this.orders = new OrderSearch(course, true);
    }

    /** Null if no search could finish. */
    Outputs run() {
        OrderSearch exact = orders;
        long start = course.budget().spent();
        do {
            if (finishes(exact, FIRST_SHARE, FIRST_ALLOWANCE)) {
                return exact.outputs();
            }
        } while (isOpen()
                && exact.hasNext()
                && exact.guessWorkLeft(course.budget().spent() - start) < WITHIN_REACH);
        states = new StateSearch(course, false);
        for (long share = FIRST_SHARE; isOpen() && (orders.hasNext() || states.hasNext()); share *= 2) {
            if (finishes(states, 2 * share, 2 * share)) {
                return listOutputs(states.outputs(), exact);
            }
            finishes(random, share / 2, share / 2);
            if (orders == exact && exact.hasReorderedOutput() && exact.hasNext()) {
                orders = new OrderSearch(course, false);
            }
            // Orders that were not within reach seldom come within it, so they yield to states while those last.
            if (finishes(orders, states.hasNext() ? share / 4 : share, LATER_ALLOWANCE)) {
                return listOutputs(orders.outputs(), exact);
            }
        }
        finishes(random, LAST_SHARE, LAST_SHARE / 4);
        return null;
    }

    /** Runs one search alone, for as long as the budget lasts. */
    Outputs runOnly(Function<Course, Search> maker) {
        Search search = maker.apply(course);
        if (finishes(search, Budget.WORK, Budget.WORK)) {
            return search.outputs();
        }
        if (!mustStartOver) {
            course.budget().stop("that way of searching cannot finish");
        }
        return null;
    }

    private Outputs listOutputs(Outputs known, OrderSearch exact) {
        if (known == Outputs.ALL) {
            return known;
        }
        StateSearch printing = new StateSearch(course, true);
        long share = OUTPUT_SHARE;
        do {
            if (finishes(printing, share, share)) {
                return printing.outputs();
            }
            if (finishes(exact, share, share)) {
                return exact.outputs();
            }
            share *= 2;
        } while (!course.budget().isDefault() && isOpen() && course.findings().hasAllOutputs() && exact.hasNext());
        return known;
    }

    private boolean finishes(Search search, long share, long allowance) {
        Budget budget = course.budget();
        long end = budget.spent() + share;
        while (search.hasNext() && budget.spent() < end && !mustStartOver && budget.beginExecution()) {
            Pilot pilot = search.next(allowance);
            runner.accept(pilot);
            if (states != null && course.findings().hasFault()) {
                budget.noteFault();
            }
            mustStartOver = pilot.howEnded() == Pilot.End.SHORTCUT_FAILED;
        }
        return isOpen() && search.isComplete();
    }

    private boolean isOpen() {
        return !mustStartOver && course.budget().whyStopped() == null;
    }

    /** Whether the search so far was wrong to take shortcuts. */
    boolean mustStartOver() {
        return mustStartOver;
    }

    String whyIncomplete() {
        Budget budget = course.budget();
        return budget.whyStopped() != null ? budget.whyStopped() : budget.gap() != null ? budget.gap() : orders.gap();
    }

    int waiting() {
        return orders.waiting() + (states == null ? 0 : states.waiting());
    }

    long randomExecutions() {
        return random.executions();
    }

    long states() {
        return states == null ? 0 : states.size();
    }
}
