package varsharp.launcher.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import varsharp.launcher.Cli;
import varsharp.launcher.JsonValues;
import varsharp.launcher.common.ExitStatus;

/** Each program beside a model-labelled {@code .explore.json} has the findings or the verdict listed there. */
class ExploreCasesTest {
    private static final int OUTCOMES_REPLAYED = 2;

    static List<Path> programs() throws IOException {
        List<Path> programs = new ArrayList<>();
        for (Path folder : List.of(Path.of("src/test/resources/explore"), Cli.ROOT.resolve("samples/threads"))) {
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(file -> file.toString().endsWith(".cs")).sorted().forEach(programs::add);
            }
        }
        return programs;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("programs")
    @Execution(CONCURRENT)
    void findsWhatIsListed(Path program) throws IOException {
        JsonValues wanted =
                JsonValues.parse(Files.readString(Path.of(program.toString().replaceFirst("cs$", "explore.json"))));
        Cli.Result result = run(wanted, "explore", "--format", "json", program);
        assertThat(result.err()).isEmpty();
        JsonValues report = JsonValues.parse(result.out());
        List<JsonValues> exits = report.items("outcomes").stream()
                .filter(outcome -> outcome.text("status").equals("exit"))
                .toList();
        if (wanted.names().contains("outcomes")) {
            assertThat(report.text("complete")).isEqualTo("true");
            assertThat(exits.stream().map(outcome -> outcome.text("output").strip()))
                    .containsExactlyInAnyOrderElementsOf(wanted.texts("outcomes"));
        }
        assertThat(result.status()).isEqualTo(isFaulty(wanted) ? ExitStatus.FOUND : ExitStatus.SUCCESS);
        if (wanted.text("verdict") == null) {
            assertThat(report.column("outcomes", "status").contains("deadlock"))
                    .isEqualTo(wanted.text("deadlock") != null);
            assertThat(report.column("races", "name")).hasSameElementsAs(wanted.texts("races"));
            assertThat(report.column("tornReads", "name")).hasSameElementsAs(wanted.texts("torn"));
        } else if (wanted.text("status") != null) {
            assertThat(report.column("failures", "status")).contains(wanted.text("status"));
        }
        if (wanted.text("maxExecutions") != null) {
            assertThat(report.text("executions")).isEqualTo(wanted.text("maxExecutions"));
        }
        for (JsonValues outcome : exits.reversed().subList(0, Math.min(exits.size(), OUTCOMES_REPLAYED))) {
            assertThat(run(wanted, "run", "--schedule", outcome.text("schedule"), program)
                            .out())
                    .isEqualTo(outcome.text("output"));
        }
    }

    private static boolean isFaulty(JsonValues wanted) {
        return wanted.text("verdict") != null
                ? wanted.text("verdict").equals("fault")
                : wanted.text("deadlock") != null || !wanted.items("races").isEmpty();
    }

    private static Cli.Result run(JsonValues wanted, Object... arguments) {
        List<Object> line = new ArrayList<>(List.of(arguments));
        line.addAll(wanted.texts("options"));
        return Cli.run(line.toArray());
    }
}
