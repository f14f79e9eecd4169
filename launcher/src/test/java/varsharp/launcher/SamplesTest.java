package varsharp.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The teaching samples do what their expected files say, traced or not, and the manual shows each of them. */
class SamplesTest {
    private static final Path SAMPLES = Cli.ROOT.resolve("samples");

    static List<Case> samples() throws IOException {
        // Those with threads have many right results, and are explored instead.
        return Case.under(SAMPLES).stream()
                .filter(sample -> !sample.program().startsWith(SAMPLES.resolve("threads")))
                .toList();
    }

    static Stream<Case> runnableSamples() throws IOException {
        return samples().stream().filter(Case::runs);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    void givesItsExpectedResult(Case sample) {
        sample.verify();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("runnableSamples")
    void printsTheSameWhenTraced(Case sample, @TempDir Path folder) {
        Path trace = folder.resolve("trace.txt");
        sample.verify(sample.program(), "trace", "-o", trace.toString());
        assertThat(trace).isNotEmptyFile();
    }

    @Test
    void theReadmeShowsRealOutput() throws IOException {
        String shown =
                Cli.run("lifetimes", SAMPLES.resolve("captured-counter.cs")).out();
        assertThat(Files.readString(Cli.ROOT.resolve("README.md"))).contains("```text\n" + shown + "```");
    }

    @Test
    void eachHasAnExpectedResultAndAPlaceInTheManual() throws IOException {
        String manual = Files.readString(Cli.ROOT.resolve("docs/variables.md"));
        try (Stream<Path> files = Files.list(SAMPLES)) {
            assertThat(files.filter(file -> file.toString().endsWith(".cs")))
                    .isNotEmpty()
                    .allSatisfy(file -> {
                        assertThat(samples()).contains(new Case(file));
                        assertThat(manual).contains("samples/" + file.getFileName());
                    });
        }
    }
}
