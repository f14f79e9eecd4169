package varsharp.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import varsharp.api.Options;
import varsharp.api.RejectedException;
import varsharp.api.SourceFile;
import varsharp.api.Streams;
import varsharp.api.Varsharp;

/** Graal compiles C#, without bailouts, performance warnings or deoptimization loops, and to the same effect. */
@Isolated("It sets system properties")
class JitTest {
    private static final String RUNS = "exit 0\n";

    private final ByteArrayOutputStream log = new ByteArrayOutputStream();

    static List<Path> runnableSamples() throws IOException {
        return runnableIn("../samples");
    }

    static List<Path> hotPrograms() throws IOException {
        return runnableIn("src/test/resources/hot");
    }

    private static List<Path> runnableIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            return files.filter(file ->
                            file.toString().endsWith(".cs") && expected(file).startsWith(RUNS))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void aHotLoopIsCompiledWhileItRuns() {
        String program = "long sum = 0; for (int i = 0; i < 3_000_000; i++) sum += i; Console.Write(sum);";
        assertThat(run(program, Map.of())).isEqualTo("4499998500000");
        assertThat(log.toString(UTF_8)).containsPattern("opt done .*OSR");
    }

    @ParameterizedTest
    @MethodSource("hotPrograms")
    void aLoopGoesOnInCompiledCodeFromWhereItWas(Path program) throws IOException {
        assertThat(RUNS + run(Files.readString(program), Map.of())).isEqualTo(expected(program));
        assertThat(log.toString(UTF_8)).containsPattern("opt done .*OSR");
    }

    /** Unlike the polyglot language, the API inlines while lowering and carries only some slots into a loop. */
    @ParameterizedTest
    @MethodSource("hotPrograms")
    void theSameHoldsForARunThroughTheApi(Path program, @TempDir Path folder) throws Exception {
        assertThat(RUNS + runThroughApi(Files.readString(program), folder.resolve("log")))
                .isEqualTo(expected(program));
        assertThat(folder.resolve("log")).content().containsPattern("opt done .*OSR");
    }

    @Test
    void ofANestOfShortLoopsOnlyTheOutermostIsCompiled(@TempDir Path folder) throws Exception {
        String program = """
                long sum = 0;
                for (int i = 0; i < 2000; i++)
                    for (int j = 0; j < 30; j++)
                        for (int k = 0; k < 30; k++) sum += Twice(k);
                Console.Write(sum);
                static int Twice(int n) => n + n;
                """;
        assertThat(runThroughApi(program, folder.resolve("log"))).isEqualTo("52200000");
        assertThat(folder.resolve("log")).content().containsOnlyOnce("opt done");
    }

    @Test
    void aLoopTakesInTheRareCallsThatMakeAndEndItsEnumerators(@TempDir Path folder) throws Exception {
        String program = """
                long sum = 0;
                for (int i = 0; i < 200_000; i++)
                    foreach (int n in Below(50).Where(n => n % 2 == 0)) sum += n;
                Console.Write(sum);
                static IEnumerable<int> Below(int end) { while (--end >= 0) yield return end; }
                """;
        assertThat(runThroughApi(program, folder.resolve("log"))).isEqualTo("120000000");
        assertThat(folder.resolve("log")).content().containsOnlyOnce("opt done");
    }

    @Test
    void aFunctionIsNotCompiledForAFewThousandCheapCalls(@TempDir Path folder) throws Exception {
        String program = """
                int Next(int n) => n + 1;
                int count = 0;
                while (count < 5000) count = Next(count);
                Console.Write(count);
                """;
        assertThat(runThroughApi(program, folder.resolve("log"))).isEqualTo("5000");
        assertThat(Files.exists(folder.resolve("log")) ? Files.readString(folder.resolve("log")) : "")
                .doesNotContain("opt done");
    }

    @ParameterizedTest
    @MethodSource("runnableSamples")
    void aSampleCompilesCleanlyAndPrintsTheSame(Path sample) throws IOException {
        String printed =
                run(Files.readString(sample), Map.of("engine.CompileImmediately", "true", "engine.MultiTier", "false"));
        assertThat(RUNS + printed).isEqualTo(expected(sample));
        assertThat(log.toString(UTF_8)).contains("opt done").doesNotContain("opt failed", "perf warn");
    }

    private String run(String program, Map<String, String> options) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Context context = Context.newBuilder("csharp")
                .out(out)
                .logHandler(log)
                .allowExperimentalOptions(true)
                .option("engine.BackgroundCompilation", "false")
                .option("engine.TraceCompilation", "true")
                .option("engine.CompilationFailureAction", "Throw")
                .option("compiler.TreatPerformanceWarningsAsErrors", "call,instanceof,store,frame_merge")
                .options(options)
                .build()) {
            context.eval("csharp", program);
        }
        return out.toString(UTF_8);
    }

    private static String runThroughApi(String program, Path log) throws RejectedException {
        Map<String, String> properties = Map.of(
                "polyglot.engine.BackgroundCompilation", "false",
                "polyglot.engine.TraceCompilation", "true",
                "polyglot.engine.CompilationFailureAction", "Throw",
                "polyglot.log.file", log.toString());
        StringWriter out = new StringWriter();
        properties.forEach(System::setProperty);
        try {
            Varsharp.create()
                    .run(
                            List.of(new SourceFile("Program.cs", program)),
                            Options.defaults(),
                            Streams.none().withOut(out));
        } finally {
            properties.keySet().forEach(System::clearProperty);
        }
        return out.toString();
    }

    private static String expected(Path sample) {
        try {
            return Files.readString(Path.of(sample.toString().replaceFirst("\\.cs$", ".expected")));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
