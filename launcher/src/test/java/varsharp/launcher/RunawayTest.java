package varsharp.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import varsharp.launcher.common.Terminal;

/** A program that would never end is stopped, whatever it catches, and its output so far is kept. */
@Timeout(120)
class RunawayTest {
    private static final String BEGIN = "Console.Write(\"begun\");\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for (;;);",
                "while (true) { }",
                "again: goto again;",
                "while (true) try { while (true) { } } catch { } finally { Console.Write(\"finally\"); }",
                "var t = new Thread(() => { while (true) { } }); t.Start(); t.Join();",
                "new Thread(() => { while (true) { } }).Start();",
                "await Task.Run(() => { while (true) { } });"
            })
    void anEndlessLoopMeetsEitherLimit(String loop) {
        assertStopped(BEGIN + loop, "--timeout", "500ms");
        assertStopped(BEGIN + loop, "--max-steps", "10000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Thread.Sleep(1000000);",
                "System.Text.RegularExpressions.Regex.IsMatch(new string('a', 60) + '!', @\"^(a+)+\\1(a|aa)+$\");",
                "var t = new Thread(() => Thread.Sleep(1000000)); t.Start(); t.Join();",
                "Enumerable.Range(0, int.MaxValue).SelectMany(n => Enumerable.Range(0, n)).LongCount();"
            })
    void timeRunsOutInsideTheLibraryToo(String wait) {
        assertStopped(BEGIN + wait, "--timeout", "500ms");
    }

    @Test
    void timeRunsOutWhileWaitingForInput(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.cs"), "Console.ReadLine();");
        try (PipedOutputStream silent = new PipedOutputStream()) {
            OutputStream nowhere = OutputStream.nullOutputStream();
            Terminal terminal = new Terminal(new PipedInputStream(silent), nowhere, nowhere, Terminal.Screens.NONE);
            assertThat(Cli.runOn(terminal, "run", "--timeout", "300ms", file)).isEqualTo(4);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "var kept = new List<int[]>(); while (true) try { kept.Add(new int[1000]); } catch { }",
                "string text = \"x\"; while (true) try { text += text; } catch { }",
                "var huge = new long[100_000_000]; Console.Write(huge.Length);"
            })
    void hoardingMeetsTheMemoryLimit(String hoarder) {
        assertStopped(BEGIN + hoarder, "--max-memory", "32m");
    }

    @Test
    void garbageDoesNotCountAsMemoryHeld() {
        String program = "long n = 0; for (int i = 0; i < 3000; i++) n += new int[50_000].Length; Console.Write(n);";
        assertThat(Cli.runSource(program, "run", "--max-memory", "32m")).isEqualTo(new Cli.Result(0, "150000000", ""));
    }

    @Test
    void stepsCountTheProgramsOwnStatementsExactly() {
        String program = "Console.Write(1); Console.Write($\"{2:N0}\"); Console.Write(3);";
        assertThat(Cli.runSource(program, "run", "--max-steps", "3")).isEqualTo(new Cli.Result(0, "123", ""));
        assertThat(Cli.runSource(program, "run", "--max-steps", "2").out()).isEqualTo("12");
    }

    @Test
    void stepsCountARecursiveCallThatReturnsAtOnce() {
        String program = "static void Down(int n) { if (n == 0) return; Down(n - 1); } Down(2); Console.Write(1);";
        assertThat(Cli.runSource(program, "run", "--max-steps", "8")).isEqualTo(new Cli.Result(0, "1", ""));
        assertThat(Cli.runSource(program, "run", "--max-steps", "7").out()).isEmpty();
    }

    @Test
    void theTraceSoFarIsIntact(@TempDir Path folder) throws IOException {
        Path trace = folder.resolve("trace.jsonl");
        Cli.Result result = Cli.runSource(
                BEGIN + "for (int i = 0; ; ) i++;", "trace", "--format", "jsonl", "-o", trace, "--max-steps", "50");
        assertThat(result.status()).isEqualTo(4);
        assertThat(result.out()).isEqualTo("begun");
        List<String> events = Files.readAllLines(trace);
        assertThat(events).hasSizeGreaterThan(20).allMatch(event -> event.endsWith("}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "lifetimes"})
    void twentyThousandCallsDeepWork(String command) {
        String program = """
                static int Depth(int n) {
                    int deepest = 0;
                    foreach (int step in new[] { 1 })
                        try {
                            for (int i = 0; i < 1; i++)
                                if (n > 0) { int below = 1 + Depth(n - step); deepest = Math.Max(deepest, below); }
                        } finally { n++; }
                    return deepest;
                }
                return Depth(20000) - 19990;
                """;
        assertThat(Cli.runSource(program, command).status()).isEqualTo(10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"List<T>", "T[]", "(T, T)"})
    void typeArgumentsThatGrowWithoutEndAreRefused(String larger) {
        String program = "static void Grow<T>() { T held = default; Grow<" + larger + ">(); } Grow<int>();";
        Cli.Result result = Cli.runSource(BEGIN + program, "run");
        assertThat(result.err()).contains("'Grow'", "limit of 2000 types").hasLineCount(1);
        assertThat(result.status()).isEqualTo(4);
        assertThat(result.out()).isEqualTo("begun");
    }

    @Test
    void anExpressionOfThreeThousandTermsWorks() {
        String program = "int n = 1; Console.Write(n" + " + n".repeat(2999) + ");";
        assertThat(Cli.runSource(program, "run")).isEqualTo(new Cli.Result(0, "3000", ""));
    }

    private static void assertStopped(String program, String flag, String value) {
        Cli.Result result = Cli.runSource(program, "run", flag, value);
        assertThat(result.err()).contains(flag).hasLineCount(1);
        assertThat(result.status()).isEqualTo(4);
        assertThat(result.out()).isEqualTo("begun");
    }
}
