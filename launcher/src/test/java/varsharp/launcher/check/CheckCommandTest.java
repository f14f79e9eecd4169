package varsharp.launcher.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import varsharp.launcher.Cli;

class CheckCommandTest {
    private static final String SKIPPED = """
            int x = args.Length, y = 1, i;
            if (x >= 0)
                i = y;
            Console.WriteLine(i);
            """;

    @Test
    void anErrorHasItsExcerptWitnessRuleAndFix() {
        Cli.Result result = Cli.runSource(SKIPPED, "check");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEqualTo("""
                Program.cs(4,19): error CS0165: 'i' is read before it is definitely assigned
                    4 | Console.WriteLine(i);
                      |                   ^
                    line 1: `i` is declared, and starts unassigned
                    line 2: `x >= 0` is false, so `i = y` is skipped
                    line 4: `i` is read
                    rule: a local variable has no default value, so every path to a read must assign it.
                    not tracked: the values of variables. A condition that is not a constant counts as able to go
                      either way, so a loop counts as able to run zero times.
                    fix: assign `i` on this path too, or declare it with a value: `int i = 0;`
                """);
    }

    @Test
    void theCaretAllowsForTabsWideCharactersAndEscapes() {
        String out = Cli.runSource("int n;\n\tConsole.Write(\"\u5bbd\u001b\" + n);", "check")
                .out();
        assertThat(out)
                .contains("(2,23)")
                .contains("2 |     Console.Write(\"\u5bbd\\u001B\" + n);\n")
                .contains("  | " + " ".repeat(31) + "^\n");
    }

    @Test
    void aLongLineIsCutAroundTheError() {
        String padding = "/*" + "-".repeat(5000) + "*/";
        String out =
                Cli.runSource("int n;" + padding + "n++;" + padding, "check").out();
        List<String> lines = out.lines().toList();
        assertThat(lines.get(1)).hasSizeLessThan(200).startsWith("    1 | ...").endsWith("...");
        assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf("n++"));
    }

    @Test
    void aLibraryWithoutAnEntryPointPassesSilently() {
        assertThat(Cli.runSource("public class Empty { }", "check")).isEqualTo(new Cli.Result(0, "", ""));
    }

    @Test
    void aRefusalHasItsOwnStatusAndStandsAlone() {
        Cli.Result result = Cli.runSource("dynamic d = 1; int n; n++;", "check");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.out()).contains("VS1002").doesNotContain("CS0165");
    }

    @Test
    void eachGoesOnAfterErrorsAndKeepsFilesApart(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.cs"), SKIPPED);
        Files.writeString(folder.resolve("b.cs"), SKIPPED);
        Cli.Result result = Cli.run("check", "--each", folder);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out().lines().filter(line -> !line.startsWith(" ")))
                .hasSize(2)
                .allMatch(line -> line.contains("(4,19): error CS0165"));
    }

    @Test
    void eachGoesOnAfterAFileThatCannotBeRead(@TempDir Path folder) throws IOException {
        Path good = Files.writeString(folder.resolve("good.cs"), SKIPPED);
        Cli.Result result = Cli.run("check", "--each", folder.resolve("missing.cs"), good);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("missing.cs");
        assertThat(result.out()).contains("CS0165");
    }

    @Test
    void jsonKeepsTheWitnessApartFromTheNotes() {
        assertThat(Cli.runSource(SKIPPED, "check", "--format", "json").out())
                .containsIgnoringWhitespaces("""
                        {"format": "varsharp-check", "version": 1, "diagnostics": [{"file": "Program.cs",
                         "line": 4, "column": 19, "endLine": 4, "endColumn": 20, "severity": "error", "code": "CS0165",
                        """)
                .containsSubsequence("\"witness\"", "`i = y` is skipped", "\"notes\"", "rule: ", "fix: ");
    }

    @Test
    void sarifHasTheWitnessAsACodeFlow(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("my file#1.cs"), SKIPPED);
        assertThat(Cli.run("check", "--format", "sarif", file).out())
                .contains("\"version\": \"2.1.0\"", "\"ruleId\": \"CS0165\"", "/my%20file%231.cs\"")
                .containsSubsequence(
                        "\"codeFlows\"",
                        "\"threadFlows\"",
                        "\"startLine\": 1",
                        "\"startLine\": 2",
                        "`i = y` is skipped",
                        "\"startLine\": 4",
                        "\"driver\"");
    }

    @Test
    void sarifDescribesItsRulesAndUsesSlashes(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("src\\Program.cs");
        Files.createDirectories(file.getParent());
        Files.writeString(file, SKIPPED);
        assertThat(Cli.run("check", "--format", "sarif", file).out())
                .contains("/src/Program.cs\"")
                .containsSubsequence(
                        "\"id\": \"CS0165\"",
                        "shortDescription",
                        "fullDescription",
                        "A local variable has no default value",
                        "\"help\"");
    }

    @Test
    void sarifCutsAWitnessThatGitHubWouldReject() {
        StringBuilder source = new StringBuilder("int x;\n");
        for (int i = 0; i < 10_050; i++) {
            source.append("goto L").append(i).append("; L").append(i).append(":\n");
        }
        String log =
                Cli.runSource(source + "x++;", "check", "--format", "sarif").out();
        assertThat(log.split("\"location\":", -1)).hasSize(10_001);
        assertThat(log).contains("steps from here on are left out", "`x` is read");
    }

    @Test
    void languageVersion11LetsAStructConstructorLeaveFieldsOut() {
        String source = "public struct Pair { public int X, Y; public Pair(int x) { X = x + Y; } }";
        assertThat(Cli.runSource(source, "check").out()).contains("CS0170", "CS0171", "--langversion 11");
        assertThat(Cli.runSource(source, "check", "--langversion", "11")).isEqualTo(new Cli.Result(0, "", ""));
    }
}
