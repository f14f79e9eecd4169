package varsharp.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import varsharp.api.Exploration;
import varsharp.api.Exploration.Ending;
import varsharp.api.Exploration.Outputs;
import varsharp.api.Exploration.Race;
import varsharp.api.Exploration.Status;
import varsharp.api.Exploration.TornRead;
import varsharp.api.Options.MemoryModel;
import varsharp.scheduling.ScheduleChoice;
import varsharp.scheduling.ScheduleException;

/** Each reduced search against one with no reduction, and against seeded runs, on generated programs. */
class ReductionTest {
    private static final int MOST_EXECUTIONS = 400;
    private static final int SEEDS = 12;

    @Property(tries = 30, seed = "20261220", shrinking = ShrinkingMode.OFF)
    void findsExactlyWhatASearchWithNoReductionFinds(@ForAll long seed) throws ScheduleException {
        Assume.that(compare(ProgramGenerator.generate(seed), MemoryModel.SC, MOST_EXECUTIONS));
    }

    @Property(tries = 12, seed = "20261221", shrinking = ShrinkingMode.OFF)
    void doesSoUnderAWeakMemoryToo(@ForAll long seed, @ForAll boolean isX64) throws ScheduleException {
        Assume.that(compare(
                ProgramGenerator.generateSharing(seed), isX64 ? MemoryModel.X64 : MemoryModel.DOTNET, MOST_EXECUTIONS));
    }

    @Property(tries = 12, seed = "20261222", shrinking = ShrinkingMode.OFF)
    void noSeededRunLiesOutsideACompleteSearch(@ForAll long seed, @ForAll MemoryModel model) {
        String source = ProgramGenerator.generate(seed);
        try (Bench bench = new Bench(source, model)) {
            Exploration report = bench.exploreBy(course -> new OrderSearch(course, true), MOST_EXECUTIONS);
            Assume.that(report.isComplete() && report.coverage().outputs() == Outputs.ALL);
            try (Bench asRun = new Bench(source, model, false)) {
                assertCoversSeeds(asRun, report, source);
            }
        }
    }

    /** Each has something that a state, or a belief about its steps, could overlook. */
    @Example
    void statesMissNothingThatIsEasilyMissed() throws ScheduleException {
        List<String> sources = List.of("""
                int u = 0; var task = Task.Run(() => { Volatile.Write(ref u, 1); });
                Console.Write(Volatile.Read(ref u) + " " + task.IsCompleted); task.Wait();
                """, """
                int u = 0, x = 0, r = 0; var t = new Thread(() => { Volatile.Write(ref u, 1); r = x; }); t.Start();
                if (Volatile.Read(ref u) == 1) x = 1;
                t.Join(); Console.Write(r);
                """, """
                int u = 0; var t = new Thread(() => Volatile.Write(ref u, 1)); t.Start();
                try { if (Volatile.Read(ref u) == 0) goto done; } finally { Interlocked.Increment(ref u); }
                Console.Write("fell through"); done: t.Join();
                """, """
                var t = new Thread(() => Late.Cells[0]++); t.Start(); Late.Cells[0]++; t.Join(); Console.Write(Late.Cells[0]);
                class Late { public static int[] Cells = { 0 }; }
                """);
        for (String source : sources) {
            assertThat(compare(source, MemoryModel.SC, MOST_EXECUTIONS))
                    .as(source)
                    .isTrue();
        }
    }

    static void assertCoversSeeds(Bench bench, Exploration report, String source) {
        if (source.contains("unread++") && failures(report).contains(Status.DEADLOCK)) {
            // What a search calls a loop that never ends, a seeded run really counts in for ever.
            return;
        }
        Set<String> outcomes = outcomes(report, UnaryOperator.identity());
        for (int seed = 0; seed < SEEDS; seed++) {
            Bench.Run run = bench.run(ScheduleChoice.seeded(seed), true);
            String outcome = run.outcome().status() + " " + run.outcome().exitCode() + " " + run.output();
            assertThat(outcomes).as("seed %d of%n%s", seed, source).contains(outcome);
        }
    }

    /** False if the program is too large to search without reduction. */
    static boolean compare(String source, MemoryModel model, int mostExecutions) throws ScheduleException {
        try (Bench bench = new Bench(source, model)) {
            Exploration full = bench.exploreExhaustively(mostExecutions);
            if (!full.isComplete()) {
                return false;
            }
            compareWith(full, bench, source);
            return true;
        }
    }

    static void compareWith(Exploration full, Bench bench, String source) throws ScheduleException {
        for (boolean ordersOutput : List.of(true, false)) {
            Exploration byOrders = bench.exploreBy(course -> new OrderSearch(course, ordersOutput), 100_000);
            assertThat(byOrders.isComplete()).as(source).isTrue();
            assertAgrees(byOrders, full, bench, "orders in\n" + source);
            assertThat(accesses(byOrders)).as(source).isEqualTo(accesses(full));
            // It gives up where a state does not tell the future, and need not see a race that another race leads to.
            Exploration byStates = bench.exploreBy(course -> new StateSearch(course, ordersOutput), 100_000);
            if (byStates.isComplete()) {
                assertAgrees(byStates, full, bench, "states in\n" + source);
                assertThat(accesses(full)).as(source).containsAll(accesses(byStates));
            }
        }
    }

    private static void assertAgrees(Exploration reduced, Exploration full, Bench bench, String description)
            throws ScheduleException {
        UnaryOperator<String> covered = switch (reduced.coverage().outputs()) {
            case ALL -> output -> output;
            case ALL_UP_TO_ORDER ->
                output -> output.chars().sorted().boxed().toList().toString();
            case SOME -> _ -> "";
        };
        assertThat(outcomes(reduced, covered)).as(description).isEqualTo(outcomes(full, covered));
        assertThat(failures(reduced)).as(description).isEqualTo(failures(full));
        assertThat(reduced.hasFaults()).as(description).isEqualTo(full.hasFaults());
        for (Ending outcome : reduced.outcomes()) {
            Bench.Run replay = bench.replay(outcome.witness().schedule(), true);
            assertThat(replay.output()).as(description).isEqualTo(outcome.output());
            assertThat(replay.outcome().report()).as(description).endsWith(outcome.detail());
            assertThat(replay.outcome().exitCode()).as(description).isEqualTo(outcome.exitCode());
        }
    }

    private static Set<String> outcomes(Exploration report, UnaryOperator<String> covered) {
        Set<String> outcomes = new TreeSet<>();
        for (Ending outcome : report.outcomes()) {
            outcomes.add(outcome.status() + " " + outcome.exitCode() + " " + covered.apply(outcome.output()));
        }
        return outcomes;
    }

    private static Set<Status> failures(Exploration report) {
        return report.failures().stream().map(Ending::status).collect(Collectors.toSet());
    }

    private static Set<String> accesses(Exploration report) {
        Set<String> facts = new TreeSet<>();
        for (Race race : report.races()) {
            int first = race.first().line();
            int second = race.second().line();
            facts.add("race " + race.variable().path() + " " + Math.min(first, second) + " " + Math.max(first, second));
        }
        for (TornRead read : report.tornReads()) {
            facts.add("torn " + read.variable().path() + " " + read.read().line());
        }
        return facts;
    }
}
