package varsharp.explore;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import varsharp.api.Exploration;
import varsharp.api.Exploration.Ending;
import varsharp.api.Exploration.Status;
import varsharp.scheduling.ScheduleChoice;
import varsharp.scheduling.ScheduleException;

/** The deterministic scheduler below the launcher. */
class SchedulerTest {
    @Test
    void handingOffBetweenRealThreadsReplaysAsContinuationsDo() throws ScheduleException {
        String source = """
                object a = new(), b = new();
                new Thread(() => { lock (a) lock (b) Console.Write("t"); }).Start();
                new Thread(() => Thread.Sleep(Timeout.Infinite)) { IsBackground = true }.Start();
                Task.Run(() => { lock (b) lock (a) Console.Write("p"); }).Wait();
                """;
        try (Bench bench = new Bench(source)) {
            Exploration report = bench.explore();
            assertThat(report.outcomes()).extracting(Ending::output).containsExactlyInAnyOrder("tp", "pt", "");
            for (Ending ending : report.outcomes()) {
                Bench.Run run = bench.replay(ending.witness().schedule(), false);
                assertThat(run.output()).isEqualTo(ending.output());
                assertThat(run.outcome().report()).isEqualTo(ending.detail());
            }
        }
    }

    @Test
    void anInitializerThatReachesBeyondItsTypeIsInterleavedAndReplays() throws ScheduleException {
        String source = """
                new Thread(() => Volatile.Write(ref Shared.Value, 1)).Start();
                Console.Write(Late.Copy);
                class Shared { public static int Value; }
                class Late { public static readonly int Copy = Volatile.Read(ref Shared.Value); }
                """;
        try (Bench bench = new Bench(source)) {
            Exploration report = bench.explore();
            assertThat(report.outcomes()).extracting(Ending::output).containsExactlyInAnyOrder("0", "1");
            for (Ending ending : report.outcomes()) {
                assertThat(bench.replay(ending.witness().schedule(), true).output())
                        .isEqualTo(ending.output());
            }
        }
    }

    @Test
    void anAsyncMethodThatLaterResumesInlineIsOrderedWithWhoeverResumesIt() {
        String source = """
                var source = new TaskCompletionSource<int>();
                async Task Inner() { await Task.Yield(); await source.Task; }
                async Task Outer() { await Inner(); Console.Write("outer"); }
                Task outer = Outer();
                source.SetResult(1);
                outer.Wait();
                """;
        try (Bench bench = new Bench(source)) {
            Exploration report = bench.explore();
            assertThat(report.isComplete()).isTrue();
            assertThat(report.outcomes()).singleElement().satisfies(ending -> {
                assertThat(ending.status()).isEqualTo(Status.EXIT);
                assertThat(ending.witness().schedule()).startsWith("v2-w32s-");
            });
        }
    }

    @Test
    void statesFinishWhereOrdersAreTooMany() {
        String source = """
                int n = 0; var gate = new object();
                void Work() { for (int i = 0; i < 12; i++) lock (gate) n = Math.Max(n, n + 1); }
                var other = new Thread(Work);
                other.Start(); Work(); other.Join();
                Console.Write(n);
                """;
        try (Bench bench = new Bench(source)) {
            Exploration report = bench.exploreBy(course -> new StateSearch(course, false), 200);
            assertThat(report.isComplete()).isTrue();
            assertThat(report.outcomes()).extracting(Ending::output).containsExactly("24");
        }
    }

    @Test
    void chanceFindsOnePreemptionAmongTwentyEndlessThreads() {
        String source = """
                int first = 0, second = 0;
                for (int i = 0; i < 20; i++)
                    new Thread(() => { while (true) { Interlocked.Increment(ref first); Interlocked.Increment(ref second); } }).Start();
                if (Volatile.Read(ref first) == 1 && Volatile.Read(ref second) == 0) throw new Exception();
                """;
        try (Bench bench = new Bench(source)) {
            assertThat(bench.exploreBy(RandomSearch::new, 40).failures())
                    .extracting(Ending::status)
                    .containsExactly(Status.THROWS);
        }
    }

    @Test
    void aThreadThatNeverWaitsStillLetsASleeperStopIt() {
        String source = """
                bool stop = false;
                int passes = 0;
                new Thread(() => { while (true) { } }) { IsBackground = true }.Start();
                var worker = new Thread(() => { while (!stop) passes++; });
                worker.Start();
                Thread.Sleep(5);
                stop = true;
                worker.Join();
                Console.Write(passes > 0);
                """;
        try (Bench bench = new Bench(source)) {
            assertThat(bench.run(ScheduleChoice.standard(), true).output()).isEqualTo("True");
        }
    }
}
