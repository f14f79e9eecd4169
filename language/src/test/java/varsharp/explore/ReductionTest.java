package varsharp.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import varsharp.api.Exploration;
import varsharp.api.Exploration.Ending;
import varsharp.api.Exploration.Race;
import varsharp.api.Exploration.TornRead;
import varsharp.scheduling.ScheduleException;

/** The reduced search against one with no reduction, on generated programs. */
class ReductionTest {
    private static final int MOST_EXECUTIONS = 1_000;

    @Property(tries = 40, seed = "20261220", shrinking = ShrinkingMode.OFF)
    void findsExactlyWhatASearchWithNoReductionFinds(@ForAll long seed) throws ScheduleException {
        Assume.that(compare(ProgramGenerator.generate(seed), MOST_EXECUTIONS));
    }

    /** False if the program is too large to search without reduction. */
    static boolean compare(String source, int mostExecutions) throws ScheduleException {
        try (Bench bench = new Bench(source)) {
            Exploration full = ExhaustiveSearch.explore(bench, mostExecutions);
            if (full == null) {
                return false;
            }
            Exploration reduced = bench.explore();
            assertThat(reduced.whyIncomplete()).as(source).isNull();
            assertThat(facts(reduced)).as(source).isEqualTo(facts(full));
            for (Ending outcome : reduced.outcomes()) {
                Bench.Run replay = bench.replay(outcome.witness().schedule(), true);
                assertThat(replay.output()).as(source).isEqualTo(outcome.output());
                assertThat(replay.outcome().report()).as(source).isEqualTo(outcome.detail());
            }
            return true;
        }
    }

    private static Set<String> facts(Exploration report) {
        Set<String> facts = new TreeSet<>();
        for (Ending outcome : report.outcomes()) {
            facts.add(outcome.status() + " " + outcome.output());
        }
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
