package varsharp.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import varsharp.api.Cancellation;
import varsharp.api.Check;
import varsharp.api.Event;
import varsharp.api.EventKind;
import varsharp.api.InvalidOptionException;
import varsharp.api.Limit;
import varsharp.api.Options;
import varsharp.api.Outcome;
import varsharp.api.RejectedException;
import varsharp.api.SourceFile;
import varsharp.api.Streams;
import varsharp.api.TraceSink;
import varsharp.api.Varsharp;

/** The Java API, as an embedder uses it. */
@Timeout(120)
class ApiTest {
    private static final String COUNTER =
            "Func<int> Make() { int n = 0; return () => ++n; }\nvar next = Make();\nConsole.Write(next());\nnext = null;";

    private final Varsharp varsharp = Varsharp.create();
    private final StringWriter out = new StringWriter();
    private final Streams streams = Streams.none().withOut(out);

    private static List<SourceFile> program(String text) {
        return List.of(new SourceFile("Program.cs", text));
    }

    private Outcome run(String text, Options options) throws RejectedException {
        return varsharp.run(program(text), options, streams);
    }

    @Test
    void checkGivesTheWitnessOfAnError() {
        Check check =
                varsharp.check(program("int n;\nif (args.Length > 0) n = 1;\nConsole.Write(n);"), Options.defaults());
        assertThat(check.errors()).singleElement().satisfies(error -> {
            assertThat(error.code()).isEqualTo("CS0165");
            assertThat(error.span().line()).isEqualTo(3);
            assertThat(error.witness()).isNotEmpty();
        });
    }

    @Test
    void aProgramWithErrorsIsRejectedBeforeItRuns() {
        assertThatThrownBy(() -> run("Console.Write(1); int n; Console.Write(n);", Options.defaults()))
                .isInstanceOf(RejectedException.class)
                .hasMessageContaining("CS0165");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void aDamagedScheduleIsAnInvalidOption() {
        assertThatThrownBy(() -> run("return 0;", Options.defaults().withSchedule("nonsense")))
                .isInstanceOf(InvalidOptionException.class);
    }

    @Test
    void traceGivesOnlyTheChosenKinds() throws RejectedException {
        List<Event> events = new ArrayList<>();
        varsharp.trace(program(COUNTER), Options.defaults(), streams, Set.of(EventKind.EXTEND), events::add);
        assertThat(events).extracting(event -> event.variable().name()).containsExactly("n");
    }

    @Test
    void whatASinkThrowsStopsTheRunAndReachesTheCaller() {
        TraceSink failing = _ -> {
            throw new IllegalStateException("no more");
        };
        assertThatThrownBy(() -> varsharp.trace(
                        program("for (int i = 0; ; i++) { }"), Options.defaults(), streams, EventKind.usual(), failing))
                .hasMessage("no more");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCallerWithASmallStackStillGetsTwentyThousandCalls(boolean traced) throws Exception {
        List<SourceFile> deep =
                program("static int Down(int n) => n == 0 ? 0 : Down(n - 1) + 1; Console.Write(Down(20_000));");
        FutureTask<Outcome> call = new FutureTask<>(() -> traced
                ? varsharp.trace(deep, Options.defaults(), streams, EventKind.usual(), _ -> {})
                : varsharp.run(deep, Options.defaults(), streams));
        new Thread(null, call, "small", 256 << 10).start();
        assertThat(call.get()).isEqualTo(Outcome.exit(0));
        assertThat(out).hasToString("20000");
    }

    @Test
    void aLimitEndsTheRunWithItsReasonAndItsOutputSoFar() throws RejectedException {
        Outcome outcome =
                run("Console.Write(1); while (true) { }", Options.defaults().withLimit(Limit.steps(100)));
        assertThat(outcome.status()).isEqualTo(Outcome.Status.STOPPED);
        assertThat(outcome.report()).contains("too many statements");
        assertThat(out).hasToString("1");
    }

    @Test
    void aCancellationStopsEveryThread() throws RejectedException {
        Cancellation cancellation = new Cancellation();
        Outcome outcome = varsharp.run(
                program("new Thread(() => { while (true) { } }).Start(); Console.Write(1); Thread.Sleep(-1);"),
                Options.defaults().withCancellation(cancellation),
                streams.withOut(onOutput(cancellation::cancel)));
        assertThat(outcome.status()).isEqualTo(Outcome.Status.STOPPED);
    }

    @Test
    void interruptingTheCallerCancelsAndStaysNoted() throws RejectedException {
        Outcome outcome = varsharp.run(
                program("Console.Write(1); while (true) { }"),
                Options.defaults(),
                streams.withOut(onOutput(Thread.currentThread()::interrupt)));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(outcome.status()).isEqualTo(Outcome.Status.STOPPED);
    }

    @Test
    void inputThatAStoppedRunWaitedForGoesToTheNext() throws Exception {
        Cancellation cancellation = new Cancellation();
        CountDownLatch typed = new CountDownLatch(1);
        InputStream keyboard = new FilterInputStream(new ByteArrayInputStream("Ada\n".getBytes(UTF_8))) {
            @Override
            public int available() {
                return 0;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                cancellation.cancel();
                try {
                    typed.await();
                } catch (InterruptedException interrupted) {
                    throw new IOException(interrupted);
                }
                return super.read(bytes, offset, length);
            }
        };
        Streams shared = new Streams(keyboard, out, out);
        List<SourceFile> echo = program("Console.Write(Console.ReadLine());");
        assertThat(varsharp.run(echo, Options.defaults().withCancellation(cancellation), shared)
                        .status())
                .isEqualTo(Outcome.Status.STOPPED);
        typed.countDown();
        varsharp.run(echo, Options.defaults(), shared);
        assertThat(out).hasToString("Ada");
    }

    @Test
    void eachRunHasFreshStatics() throws RejectedException {
        for (int i = 0; i < 2; i++) {
            run("Console.Write(++S.N); static class S { public static int N; }", Options.defaults());
        }
        assertThat(out).hasToString("11");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "trace", "explore"})
    void nothingOfARunIsKept(String command) throws Exception {
        WeakReference<SourceFile> source = new WeakReference<>(runOnce(command));
        // The context closes in the background, and the JIT may still be at work on the program.
        while (source.get() != null) {
            Thread.sleep(20);
            System.gc();
        }
        assertThat(source.get()).isNull();
    }

    private SourceFile runOnce(String command) throws RejectedException {
        List<SourceFile> sources = program("var kept = new List<int> { 1 }; Task.Run(() => kept.Add(2)).Wait();");
        switch (command) {
            case "run" -> varsharp.run(sources, Options.defaults(), streams);
            case "trace" -> varsharp.trace(sources, Options.defaults(), streams, EventKind.usual(), _ -> {});
            default -> varsharp.explore(sources, Options.defaults(), streams, _ -> {});
        }
        return sources.getFirst();
    }

    private static Writer onOutput(Runnable action) {
        return new StringWriter() {
            @Override
            public void write(String text) {
                action.run();
            }
        };
    }
}
