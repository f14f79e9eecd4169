package varsharp.launcher.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import varsharp.launcher.Cli;
import varsharp.launcher.JsonValues;
import varsharp.launcher.common.ExitStatus;

/** The verdicts that {@code explore} reaches on larger programs, and how its reports read. */
class ExploreReportTest {
    private static final Path CASES = Path.of("src/test/resources/explore");
    private static final Path PETERSON = Cli.ROOT.resolve("samples/threads/peterson.cs");

    private static Cli.Result explore(String source) {
        return Cli.runSource(source, "explore");
    }

    @Test
    void theVerdictAndTheWorstFindingComeFirstAndEachFindingEndsWithItsCure() {
        String text = explore("""
                var forks = new[] { new object(), new object() };
                void Dine(int id) { Console.WriteLine(id); lock (forks[id]) lock (forks[1 - id]) { } }
                var other = new Thread(() => Dine(1));
                other.Start(); Dine(0); other.Join();
                """).out();
        assertThat(text.lines().limit(4)).startsWith("Found 1 deadlock.").endsWith("Deadlock. No thread can go on:");
        assertThat(text).contains("holds the lock on forks[0]", "in 2 orders such as this one");
        assertThat(text)
                .containsPattern("Cure: Make every thread take these locks in one and the same order.*\n\nOutcome 1");
    }

    @Test
    void objectsAreNumberedSoThatAnAbaShows() {
        assertThat(Cli.run("explore", CASES.resolve("stack-with-aba.cs")).out())
                .contains("reads head: Node#1", "updates head: Node#1 → Node#2 (ABA)", "Never reuse a");
    }

    @Test
    void anAllClearThatRestsOnVolatileNamesTheFlagWhichShowsTheStaleRead() {
        assertThat(Cli.run("explore", PETERSON).out()).startsWith("Safe").contains("--memory x64");
        String weak = Cli.run("explore", "--memory", "x64", PETERSON).out();
        assertThat(weak).contains("False (stale)", "Interlocked.MemoryBarrier()");
        String command = weak.lines()
                .filter(line -> line.contains("varsharp run"))
                .findFirst()
                .orElseThrow();
        List<String> words = List.of(command.strip().split(" "));
        assertThat(Cli.run(words.subList(1, words.size()).toArray()).out()).isEqualTo("1\n");
        assertThat(Cli.run("trace", "--memory", "x64", "--schedule", words.get(3), PETERSON)
                        .out())
                .contains("This read is stale");
    }

    @Test
    void aFindingThatNeedsALongTimeoutIsMarked() {
        Cli.Result result = explore("if (!Task.Run(() => { }).Wait(5000)) throw new TimeoutException();");
        assertThat(result.out()).contains("Needs a long timeout: the 5,000 ms wait at line 1");
    }

    @Test
    void aLostUpdateIsOneThatChangesTheResult() {
        String source = "int total = 0; Parallel.For(0, 2, i => total += i); Console.Write(total);";
        JsonValues report = JsonValues.parse(
                Cli.runSource(source, "explore", "--format", "json").out());
        assertThat(report.column("lostUpdates", "schedule"))
                .isNotEmpty()
                .allSatisfy(schedule -> assertThat(Cli.runSource(source, "run", "--schedule", schedule)
                                .out())
                        .isEqualTo("0"));
    }

    @Test
    void outcomesThatDifferOnlyInExitCodeAreDistinct() {
        String source = "int n = 0; new Thread(() => Volatile.Write(ref n, 3)).Start(); return Volatile.Read(ref n);";
        assertThat(JsonValues.parse(Cli.runSource(source, "explore", "--format", "json")
                                .out())
                        .column("outcomes", "exitCode"))
                .containsExactlyInAnyOrder("0", "3");
    }

    @Test
    void aKeptAssertionShowsInItsReplayAndADefinedOneAborts() {
        String source = "System.Diagnostics.Debug.Assert(args.Length > 0, \"none\"); Console.Write(\"on\");";
        JsonValues failure = JsonValues.parse(
                        Cli.runSource(source, "explore", "--format", "json").out())
                .items("failures")
                .getFirst();
        assertThat(Cli.runSource(source, "run", "--schedule", failure.text("schedule")))
                .isEqualTo(new Cli.Result(0, "on", "Assertion failed at line 1: none\n"));
        Cli.Result defined = explore("#define DEBUG\n" + source);
        assertThat(defined.out()).startsWith("Found 1 failed assertion.").contains("prints nothing");
    }

    @Test
    void aLoopThatCanGoOnForEverIsAFaultThatReplays() {
        String source = """
                int turn = 0;
                var other = new Thread(() => Interlocked.CompareExchange(ref turn, 1, 0));
                other.Start();
                Interlocked.CompareExchange(ref turn, 2, 0);
                while (Volatile.Read(ref turn) != 1) { Console.Write("."); Thread.Sleep(1); }
                """;
        JsonValues failure = JsonValues.parse(
                        Cli.runSource(source, "explore", "--format", "json").out())
                .items("failures")
                .getFirst();
        assertThat(failure.text("detail")).startsWith("A loop may never end");
        assertThat(Cli.runSource(source, "run", "--schedule", failure.text("schedule"))
                        .status())
                .isEqualTo(ExitStatus.FOUND);
    }

    @Test
    void aLongParallelLoopIsClearedOnlyIfItsIterationsCommute() {
        String loop = "var gate = new object(); int n = 0; Parallel.For(0, 1100, i => { lock (gate) %s; });";
        assertThat(explore(loop.formatted("n += i")).out()).startsWith("Safe").contains(": 1 execution,");
        assertThat(Cli.runSource(loop.formatted("n = i"), "explore", "--max-executions", 2)
                        .status())
                .isEqualTo(ExitStatus.LIMIT);
    }
}
