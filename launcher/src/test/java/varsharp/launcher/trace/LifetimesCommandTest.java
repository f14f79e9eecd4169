package varsharp.launcher.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import varsharp.launcher.Cli;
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
