package varsharp.launcher.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import varsharp.launcher.Cli;
import varsharp.launcher.JsonValues;
import varsharp.launcher.common.TerminalText;

class LifetimesCommandTest {
    private static final Path COUNTER = Cli.ROOT.resolve("samples/captured-counter.cs");
    private static final String LOOP = "for (int i = 0; i < 1000; i++) { int square = i * i; }";

    @Test
    void aCapturedLocalHasALongerBarAndAReason() {
        String text = Cli.run("lifetimes", COUNTER).out();
        assertThat(text).startsWith(Cli.run("run", COUNTER).out() + "\nVariable");
        assertThat(text)
                .containsPattern("count +local +█+░+ lives on ░+ +line 7 +line 10 +line 18, unreachable")
                .contains(
                        "the lambda at line 10",
                        "Main.counter -> lambda at line 10 -> count",
                        "line 18: counter = null;");
    }

    @Test
    void repeatsFoldUnlessAllAreAskedFor() {
        assertThat(Cli.runSource(LOOP, "lifetimes").out())
                .contains("square ×1,000")
                .hasLineCount(4);
        assertThat(Cli.runSource(LOOP, "lifetimes", "--all", "--var", "square").out())
                .hasLineCount(1002);
    }

    @Test
    void objectsHaveRowsAndWhatIsHeldComesFirst() {
        String text = Cli.runSource("""
                class Empty { }
                class P
                {
                    static List<Empty> kept = new();
                    static int Twice(int quick) => 2 * quick;
                    static void Main(string[] args)
                    {
                        var lone = new object();
                        for (int i = 0; i < 10; i++)
                        {
                            var made = new Empty();
                            if (Twice(i) > 14) kept.Add(made);
                        }
                    }
                }
                """, "lifetimes").out();
        assertThat(text)
                .containsSubsequence(
                        "Empty ×10", "8 ended at line 13; 2 did not end", "Main\n", "P.kept still holds 2 Empty")
                .contains("object#2", "List<Empty>#")
                .doesNotContain("quick", "args");
    }

    @Test
    void theLastHolderIsGivenWhenItIsNotTheFirst() {
        String text = Cli.runSource("""
                var all = new List<Action>();
                Keep(all);
                all.Clear();
                Console.Write("end");
                static Action Make() { int n = 0; return () => n++; }
                static void Keep(List<Action> into) { var brief = Make(); into.Add(brief); }
                """, "lifetimes").out();
        assertThat(text)
                .contains(
                        "held through  Keep.brief ->",
                        "last held by  an item of all -> lambda at line 5 -> n",
                        "line 3: all.Clear();");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lambda-in-an-iterator",
                "ref-returns-and-in",
                "async-blocks",
                "array-of-structs",
                "weak-references"
            })
    void theTableAgreesWithTheTrace(String name) throws IOException {
        Path program;
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources"))) {
            program = files.filter(file -> file.endsWith(name + ".cs"))
                    .findFirst()
                    .orElseThrow();
        }
        Trace trace = Trace.of(Files.readString(program));
        Map<String, JsonValues> creations =
                trace.events("create").stream().collect(Collectors.toMap(event -> event.text("id"), event -> event));
        List<String> traced = trace.events("end").stream()
                .map(end -> creations.get(end.text("id")).text("path") + " "
                        + creations.get(end.text("id")).text("step") + " " + end.text("step") + " "
                        + end.text("reason"))
                .toList();
        JsonValues table = JsonValues.parse(
                Cli.run("lifetimes", "--all", "--format", "json", program).out());
        assertThat(table.get("variables").items().stream()
                        .map(row -> row.text("path") + " " + row.get("created").text("step") + " "
                                + row.get("ended").text("step") + " " + row.text("reason")))
                .containsExactlyInAnyOrderElementsOf(traced);
    }

    @Test
    void anArrayTakesOneRow() {
        String text = Cli.runSource("var few = new int[3]; var many = new long[100];", "lifetimes")
                .out();
        assertThat(text).contains("int[]#1[0..2]", "long[]#2[0..99]").doesNotContain("[1]");
    }

    @Test
    void longAndWideNamesStillFitASlide() {
        String name = "変数".repeat(40);
        String text = Cli.runSource(
                        "var kept = Make(); kept(); static Action Make() { int %1$s = 0; return () => %1$s++; }"
                                .formatted(name),
                        "lifetimes")
                .out();
        assertThat(text).contains("outlived its scope");
        assertThat(text.lines()).allMatch(line -> TerminalText.width(line) <= 100);
    }

    @Test
    void jsonHasTheOutputAndEachRow() {
        JsonValues report = JsonValues.parse(
                Cli.run("lifetimes", "--format", "json", COUNTER).out());
        assertThat(report.text("format")).isEqualTo("varsharp-lifetimes");
        assertThat(report.get("output").value()).isEqualTo(List.of("1\n", "2\n", "done\n"));
        JsonValues count = report.get("variables").items().getLast();
        assertThat(count.text("name")).isEqualTo("count");
        assertThat(count.text("reason")).isEqualTo("unreachable");
        assertThat(count.get("scopeLeft").text("line")).isEqualTo("10");
        assertThat(count.get("releasedBy").text("source")).isEqualTo("counter = null;");
    }

    @Test
    void theTableIsStillPrintedAfterAnUnhandledException() {
        Cli.Result result = Cli.runSource("int zero = 0; Console.Write(1 / zero);", "lifetimes");
        assertThat(result.status()).isEqualTo(134);
        assertThat(result.out()).containsPattern("zero +local +█+ +line 1 +with the program");
        assertThat(result.err()).startsWith("Unhandled exception. System.DivideByZeroException");
    }
}
