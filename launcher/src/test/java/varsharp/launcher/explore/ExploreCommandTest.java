package varsharp.launcher.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import varsharp.launcher.Cli;
import varsharp.launcher.JsonValues;
import varsharp.launcher.common.ExitStatus;

/** What {@code explore} says, when it stops, and how its schedules replay. */
class ExploreCommandTest {
    private static final Path TORN_LONG = Cli.ROOT.resolve("samples/threads/torn-long.cs");
    private static final Path LOST_UPDATE = Cli.ROOT.resolve("samples/threads/lost-update.cs");
    private static final Path DEADLOCK = Path.of("src/test/resources/explore/lock-order-deadlock.cs");

    private static JsonValues explore(Path program) {
        return JsonValues.parse(Cli.run("explore", "--format", "json", program).out());
    }

    @Test
    void aWitnessHasAColumnForEachThreadAndACommandThatReplaysIt() {
        String text = Cli.run("explore", LOST_UPDATE).out();
        String finding = text.substring(text.indexOf("Lost update of visits"));
        assertThat(finding).containsPattern("line +thread 2 +thread 3\n").contains("> writes visits = 1");
        String command = finding.lines()
                .filter(line -> line.contains("varsharp run"))
                .findFirst()
                .orElseThrow();
        List<String> words = List.of(command.strip().split(" "));
        assertThat(Cli.run(words.subList(1, words.size()).toArray()).out()).isEqualTo("1\n");
    }

    @Test
    void aTornReadNamesTheWriteOfEachWord() {
        JsonValues report = explore(TORN_LONG);
        assertThat(report.column("tornReads", "value")).containsExactlyInAnyOrder("4294967295", "-4294967296");
        for (JsonValues read : report.items("tornReads")) {
            assertThat(read.column("words", "content")).containsExactlyInAnyOrder("0xFFFFFFFF", "0x00000000");
            assertThat(read.items("words").stream().map(word -> word.get("from").text("value")))
                    .containsExactlyInAnyOrder("-1", null);
        }
    }

    @Test
    void aTraceOfATornReadMarksIt() {
        String schedule = explore(TORN_LONG).column("tornReads", "schedule").getFirst();
        assertThat(Cli.run("trace", "--schedule", schedule, TORN_LONG).out()).containsIgnoringCase("torn");
    }

    @Test
    void aDeadlockSaysWhoHoldsAndWantsWhatAndReplays() {
        JsonValues deadlock = explore(DEADLOCK).items("failures").getFirst();
        assertThat(deadlock.text("detail"))
                .contains(
                        "thread 2 holds the lock on left and waits at line 10 for the lock on right, held by thread 3");
        Cli.Result replay = Cli.run("run", "--schedule", deadlock.text("schedule"), DEADLOCK);
        assertThat(replay).isEqualTo(new Cli.Result(ExitStatus.FOUND, "", deadlock.text("detail")));
    }

    @Test
    void anExceptionThatOnlyOneOrderThrowsIsFound() {
        Cli.Result result = Cli.runSource("""
                var gate = new object();
                string text = "a";
                new Thread(() => { lock (gate) text = null; }).Start();
                lock (gate) Console.WriteLine(text.Length);
                """, "explore");
        assertThat(result.status()).isEqualTo(ExitStatus.FOUND);
        assertThat(result.out()).contains("System.NullReferenceException", "Found 1 unhandled exception.");
    }

    @Test
    void aSearchThatIsCutShortIsNeverCalledSafe() {
        Cli.Result result = Cli.runSource(
                "int n = 0; Parallel.For(0, 4, i => Interlocked.Exchange(ref n, i));",
                "explore",
                "--max-executions",
                3);
        assertThat(result.status()).isEqualTo(ExitStatus.LIMIT);
        assertThat(result.out()).contains("INCOMPLETE", "3 executions").doesNotContain("Safe");
    }

    @Test
    void aLostUpdateWithoutARaceIsShownButIsNoFault() {
        Cli.Result result = Cli.run("explore", Path.of("src/test/resources/explore/volatile-increment-loses.cs"));
        assertThat(result.status()).isEqualTo(ExitStatus.SUCCESS);
        assertThat(result.out()).contains("Lost update of count", "Found no data race, but 1 lost update.");
    }

    @Test
    void aLongProgramShowsItsLostUpdateInTheFirstFewExecutions() {
        String source = """
                int count = 0;
                Parallel.For(0, 2, _ => { for (int i = 0; i < 30_000; i++) count++; });
                Console.WriteLine(count);
                """;
        JsonValues report = JsonValues.parse(Cli.runSource(source, "explore", "--format", "json", "--max-executions", 3)
                .out());
        assertThat(report.text("complete")).isEqualTo("false");
        assertThat(report.column("races", "name")).containsExactly("count");
        assertThat(report.column("lostUpdates", "name")).containsExactly("count");
        assertThat(report.column("outcomes", "output")).anyMatch(output -> !output.equals("60000\n"));
    }

    @Test
    void everyExecutionReadsTheSameInput() {
        Path program = Path.of("src/test/resources/explore-input.cs");
        JsonValues report = JsonValues.parse(
                Cli.runWithInput("7\n", "explore", "--format", "json", program).out());
        assertThat(report.column("outcomes", "output")).containsExactlyInAnyOrder("7", "8");
    }

    @Test
    void aScheduleThatDoesNotFitIsAUsageError() {
        String schedule = explore(TORN_LONG).column("outcomes", "schedule").getFirst();
        assertRefused("not a schedule", "--schedule", "nonsense", TORN_LONG);
        assertRefused("version 9", "--schedule", schedule.replaceFirst("v2", "v9"), TORN_LONG);
        assertRefused("different source text", "--schedule", schedule, LOST_UPDATE);
        assertRefused("needs --word-size 32", "--schedule", schedule, "--word-size", 64, TORN_LONG);
        assertRefused("needs --memory sc", "--schedule", schedule, "--memory", "x64", TORN_LONG);
        assertRefused("takes sc, x64 or dotnet", "--memory", "arm", TORN_LONG);
        assertRefused("thread 9 cannot run", "--schedule", schedule + "-1t9", TORN_LONG);
        assertRefused("ended before step 999", "--schedule", schedule + "-999t2", TORN_LONG);
    }

    private static void assertRefused(String reason, Object... arguments) {
        Cli.Result result = Cli.run(arguments);
        assertThat(result.status()).isEqualTo(ExitStatus.USAGE);
        assertThat(result.err()).contains(reason);
    }

    @Test
    void aSeedRepeatsAndSeedsDiffer() {
        assertThat(outputsOfSeeds()).isEqualTo(outputsOfSeeds()).contains("1\n", "2\n");
    }

    private static List<String> outputsOfSeeds() {
        return IntStream.range(0, 8)
                .mapToObj(seed -> Cli.run("run", "--seed", seed, LOST_UPDATE).out())
                .toList();
    }

    @Test
    void sleepersWakeByTheVirtualClockWithoutWaiting() {
        String source = """
                var watch = System.Diagnostics.Stopwatch.StartNew();
                foreach (int hours in new[] { 3, 1, 2 })
                {
                    new Thread(() =>
                    {
                        Thread.Sleep(TimeSpan.FromHours(hours));
                        Console.Write(watch.Elapsed.Hours);
                    }).Start();
                }
                """;
        assertThat(Cli.runSource(source, "run", "--seed", 1).out()).isEqualTo("123");
    }

    @Test
    void tooManyThreadsEndTheRunUnderEitherScheduler() {
        String source = "while (true) new Thread(() => Thread.Sleep(Timeout.Infinite)).Start();";
        assertThat(List.of(Cli.runSource(source, "run"), Cli.runSource(source, "run", "--seed", 1)))
                .allSatisfy(result -> {
                    assertThat(result.status()).isEqualTo(ExitStatus.LIMIT);
                    assertThat(result.err()).contains("2000 threads");
                });
    }
}
