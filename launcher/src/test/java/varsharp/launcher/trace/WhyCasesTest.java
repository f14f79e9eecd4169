package varsharp.launcher.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import varsharp.launcher.Cli;
import varsharp.launcher.JsonValues;

/** Asks {@code why} of each program that has a {@code .why.json} beside it, and of the samples. These are model-labelled. */
class WhyCasesTest {
    private static final String SUFFIX = ".why.json";
    private static final Path LEAKS = Cli.ROOT.resolve("samples/leaks");

    static List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources"))) {
            return files.filter(file -> file.toString().endsWith(SUFFIX))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Execution(CONCURRENT)
    void namesTheOnlyRoot(Path expectations) throws IOException {
        JsonValues subjects = JsonValues.parse(Files.readString(expectations)).get("subjects");
        String program = expectations.toString().replace(SUFFIX, ".cs");
        JsonValues report =
                JsonValues.parse(Cli.run("why", "--format", "json", "--of", String.join(",", subjects.names()), program)
                        .out());
        for (String name : subjects.names()) {
            JsonValues wanted = subjects.get(name);
            List<JsonValues> alive = report.get("answers").items().stream()
                    .filter(answer -> answer.text("of").equals(name)
                            && answer.text("alive").equals("true"))
                    .toList();
            int count = wanted.value() == null
                    ? 0
                    : wanted.text("count") == null ? 1 : Integer.parseInt(wanted.text("count"));
            assertThat(alive).as(name).hasSize(count).allSatisfy(answer -> assertPath(answer, wanted));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            static-event   | Settings.Changed still holds 2 Tab             | Settings.Changed -= Repaint
            lambda-handler | The event Feed.Posted still holds 1 Reader     | keep the lambda at line 12 in a variable
            cache          | Program.sessions still holds 3 Session         | remove the entry from sessions
            timer          | pending work still holds 1 Dashboard           | dispose of the Timer
            pending-task   | Program.reply still holds 1 Upload             | complete or cancel what it waits for at line 13
            stored-query   | Program.names still holds 2 Customer           | ToList()
            token-callback | Program.shutdown still holds 2 Request         | dispose of the registration
            """)
    void aLeakIsExplainedAndItsCureGetsOneLine(String sample, String claim, String cure) throws IOException {
        assertThat(Cli.run("why", LEAKS.resolve(sample + ".cs")).out()).contains(claim, cure);
        String printed =
                Files.readString(LEAKS.resolve(sample + "-cured.expected")).replaceFirst("exit 0\n", "");
        assertThat(Cli.run("why", LEAKS.resolve(sample + "-cured.cs")).out())
                .isEqualTo(printed + "\nNothing is held at the end but by Main's variables.\n");
    }

    @Test
    void theManualShowsRealOutput() throws IOException {
        assertThat(Files.readString(Cli.ROOT.resolve("docs/why.md")))
                .contains(
                        Cli.run("why", LEAKS.resolve("static-event.cs")).out() + "```",
                        Cli.run("why", "--of", "Session", "--at", 24, LEAKS.resolve("cache-cured.cs"))
                                        .out() + "```");
    }

    private static void assertPath(JsonValues answer, JsonValues wanted) {
        assertThat(answer.get("paths").items()).hasSize(1);
        List<JsonValues> path = answer.get("paths").items().getFirst().items();
        assertThat(path.getFirst().value()).isEqualTo(wanted.text("root"));
        for (JsonValues word :
                wanted.names().contains("through") ? wanted.get("through").items() : List.<JsonValues>of()) {
            assertThat(path).anyMatch(link -> ((String) link.value()).contains((String) word.value()));
        }
    }
}
