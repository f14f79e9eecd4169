package varsharp.launcher.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import varsharp.api.Limit;
import varsharp.api.Options;
import varsharp.launcher.play.PlayClient.Answer;

/** Whatever a run does, the server is as good as new for the next. */
@Timeout(600)
class WarmProcessTest {
    /** {@code -Dvarsharp.runs=1000} makes the full measurement. */
    private static final int RUNS = Integer.getInteger("varsharp.runs", 36);

    /** It prints another line in each order of its threads, so a search goes on for long. */
    static final String MANY_ORDERS = """
            var log = new List<int>();
            var threads = Enumerable.Range(0, 12).Select(n => new Thread(() => { lock (log) log.Add(n); })).ToList();
            threads.ForEach(thread => thread.Start());
            threads.ForEach(thread => thread.Join());
            Console.Write(string.Join(" ", log));
            """;

    private static final List<String> MIXTURE = List.of(
            "class CN { public int V = N; static void Main() { var all = new List<CN> { new() }; Console.Write(all.Sum(c => c.V)); } }",
            "int n = N; var t = new Thread(() => n++); t.Start(); t.Join(); await Task.Delay(n);",
            "Console.Write(N + Console.ReadLine());",
            "int unassigned; Console.Write(unassigned + N);",
            "new Thread(() => Thread.Sleep(-1)).Start(); throw new Exception(\"N\");",
            "var huge = new long[1_000_000_000 + N];");

    @TempDir
    static Path folder;

    private static PlayServer server;
    private static PlayClient client;

    @BeforeAll
    static void start() throws IOException {
        server = Servers.start(
                Servers.ANY_PORT, folder, Options.defaults().withLimit(Limit.time(Duration.ofMinutes(5))));
        client = new PlayClient(server.address());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            while (true) { }                                             | keeps its first 20,000 steps
            Down(); static void Down() { Down(); }                       | keeps its first 20,000 steps
            var huge = new long[1_000_000_000];                          | too much memory (--max-memory
            var line = new string('x', 99999); for (;;) Console.Write(line); | prints too much
            """)
    void aRunawayEndsWithAMessageAndItsTraceSoFar(String runaway, String message) {
        Answer answer = client.run("Console.Write(\"be\" + \"fore\"); " + runaway);
        assertThat(answer.json().text("message")).contains(message);
        assertThat(answer.body().contains("\"text\":\"before\"")).isTrue();
        assertThat(client.run("Console.Write(1);").json().text("how")).isEqualTo("ended");
    }

    @Test
    void aNewerRunCancelsTheJobBeforeIt() throws InterruptedException {
        CompletableFuture<Answer> search =
                CompletableFuture.supplyAsync(() -> client.submit("explore", MANY_ORDERS, "job", "old"));
        while (client.post("progress", "job", "old").json().text("executions").equals("0")) {
            Thread.sleep(10);
        }
        assertThat(client.run("Console.Write(1);", "job", "new").json().text("how"))
                .isEqualTo("ended");
        assertThat(search.join().json().text("details")).contains("interrupted");
    }

    @Test
    void aCancellationMayArriveBeforeItsJob() {
        client.post("cancel", "job", "late");
        assertThat(client.run("Console.Write(1);", "job", "late").body()).contains("cancelled before it began");
    }

    @Test
    void manyRunsLeaveMemoryAndThreadsLevel() throws InterruptedException {
        runMixture(MIXTURE.size());
        Level before = Level.now();
        runMixture(RUNS);
        Level after = Level.now();
        System.out.println("After " + RUNS + " runs: from " + before + " to " + after);
        // A run that left its program behind would leave far more than this, and the JDK's pools may grow a little.
        assertThat(after.kilobytes()).isLessThan(before.kilobytes() + 4_000);
        assertThat(after.threads()).isLessThanOrEqualTo(before.threads() + 3);
    }

    private static void runMixture(int runs) {
        for (int i = 0; i < runs; i++) {
            String source = MIXTURE.get(i % MIXTURE.size()).replace("N", Integer.toString(i));
            assertThat(client.submit("check", source).status()).isEqualTo(200);
            assertThat(client.run(source).status()).isEqualTo(200);
        }
    }

    private record Level(long kilobytes, int threads, int classes) {
        /** A context closes in the background, and what its cleaners hold goes only in a second collection. */
        static Level now() throws InterruptedException {
            for (int i = 0; i < 2; i++) {
                Thread.sleep(100);
                System.gc();
            }
            return new Level(
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 10,
                    ManagementFactory.getThreadMXBean().getThreadCount(),
                    ManagementFactory.getClassLoadingMXBean().getLoadedClassCount());
        }
    }
}
