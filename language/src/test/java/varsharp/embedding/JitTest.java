package varsharp.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Graal compiles C#, without bailouts, performance warnings or deoptimization loops, and to the same effect. */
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

    private static String expected(Path sample) {
        try {
            return Files.readString(Path.of(sample.toString().replaceFirst("\\.cs$", ".expected")));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
