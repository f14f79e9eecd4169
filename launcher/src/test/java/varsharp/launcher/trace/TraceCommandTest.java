package varsharp.launcher.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import varsharp.launcher.Cli;
import varsharp.launcher.JsonValues;
import varsharp.launcher.common.Terminal;
import varsharp.launcher.common.TerminalText;

class TraceCommandTest {
    private static final Path COUNTER = Cli.ROOT.resolve("samples/captured-counter.cs");

    @TempDir
    Path folder;

    @Test
    void anExtendedVariableHasItsCapturerItsHolderAndWhatLetItGo() {
        Trace trace = new Trace(Cli.run("trace", "--format", "jsonl", COUNTER));
        assertThat(trace.field("capture", "count", "by")).containsExactly("lambda at line 10");
        assertThat(trace.field("extend", "count", "heldBy"))
                .containsExactly("Main.counter -> lambda at line 10 -> count");
        assertThat(trace.field("end", "count", "releasedBy")).containsExactly("counter = null;");
    }

    @Test
    void aPathNamesObjectsAndLeavesOutTheLibrarysInsides() {
        Trace trace = Trace.of("""
                class Button
                {
                    static Button first = new();
                    List<Action> handlers = new();
                    static void Listen(int clicks) => first.handlers.Add(() => clicks++);
                    static void Main() { Listen(0); Console.WriteLine(); }
                }
                """);
        assertThat(trace.field("extend", "clicks", "heldBy"))
                .containsExactly("Button.first -> Button#1.handlers -> handlers[0] -> lambda at line 5 -> clicks");
        assertThat(trace.field("end", "clicks", "reason")).containsExactly("exit");
    }

    @Test
    void valuesAreWrittenAsCSharpPrintsThem() {
        Trace trace = Trace.of("""
                Show(1.50m, uint.MaxValue, 'a', "a\\"\\n", null, Tone.Low | Tone.High, (1, true), 0.1f, 7);
                static void Show(decimal a, uint b, char c, string d, int? e, Tone f, (int, bool) g, float h, object i) { }
                [Flags] enum Tone { Low = 1, High = 2 }
                """);
        assertThat(trace.events("create").stream()
                        .filter(event -> event.text("name").length() == 1)
                        .map(event -> event.text("value")))
                .containsExactly(
                        "1.50",
                        "4294967295",
                        "'a'",
                        "\"a\\\"\\n\"",
                        "null",
                        "Low, High",
                        "(1, True)",
                        "0.1",
                        "boxed 7");
    }

    @Test
    void anAsyncMethodReturnsTheResultOfItsTask() {
        Trace trace = Trace.of("""
                await Letter();
                static async Task<char> Letter() { await Task.Yield(); return 'a'; }
                """);
        assertThat(trace.events("return").stream()
                        .filter(event -> event.text("method").endsWith("Letter"))
                        .map(event -> event.text("value")))
                .containsExactly(null, "'a'");
    }

    @Test
    void anAccessThroughAnAliasIsReportedOnTheStorage() {
        Trace trace = Trace.of("""
                long first = 0, second = 0;
                ref long chosen = ref first;
                chosen = ref second;
                chosen = 5;
                """);
        assertThat(trace.field("create", "chosen", "aliasOf"))
                .map(trace::nameOf)
                .containsExactly("first");
        assertThat(trace.field("alias", "chosen", "aliasOf")).map(trace::nameOf).containsExactly("second");
        assertThat(trace.nameOf(trace.field("write", "second", "via").getLast()))
                .isEqualTo("chosen");
        assertThat(trace.field("write", "second", "atomic")).containsOnly("false");
        assertThat(Trace.of("long x = 1;", "--word-size", "64").field("write", "x", "atomic"))
                .containsOnly("true");
    }

    @Test
    void anInterlockedAccessIsAtomicWhateverItsType() {
        Trace trace = Trace.of("long total = 0; Interlocked.Increment(ref total); total++;");
        assertThat(trace.field("write", "total", "atomic")).containsExactly("false", "true", "false");
    }

    @Test
    void aLongArrayIsOneVariable() {
        Trace trace = Trace.of("var cells = new int[65]; cells[64] = 3;");
        assertThat(trace.field("create", "[0..64]", "count")).containsExactly("65");
        assertThat(trace.field("write", "[0..64]", "index")).containsExactly("64");
    }

    @Test
    void aLibraryArrayIsShownFromWhenTheProgramReceivesIt() {
        Trace trace = Trace.of("var list = new List<int> { 4, 5 };\nvar copy = list.ToArray();");
        assertThat(trace.field("create", "[1]", "value")).containsExactly("5");
        assertThat(trace.field("create", "[1]", "line")).containsExactly("2");
    }

    @Test
    void aTornReadHasItsWordsAndAMark() {
        String source = """
                long value = 0;
                var writer = new Thread(() => value = -1);
                writer.Start();
                long seen = value;
                """;
        JsonValues found = JsonValues.parse(
                Cli.runSource(source, "explore", "--format", "json").out());
        JsonValues torn = found.get("tornReads").items().getFirst();
        Trace trace = Trace.of(source, "--schedule", torn.text("schedule"));
        assertThat(trace.field("read", "value", "torn")).containsExactly("true");
        assertThat(trace.field("read", "value", "value")).containsExactly(torn.text("value"));
        assertThat(trace.field("word", "value", "bits")).contains("0x00000000", "0xFFFFFFFF");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2", "3"})
    void whatAPreemptedThreadHasJustReadStaysAlive(String seed) {
        Trace trace = Trace.of("""
                var shared = new int[1];
                var reader = new Thread(() => { for (int i = 0; i < 40; i++) shared[0] += shared.Length; });
                reader.Start();
                for (int i = 0; i < 40; i++) shared = new int[1];
                """, "--seed", seed);
        assertThat(trace.field("create", "[0]", "path")).hasSize(41).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"throw new Exception();", "while (true) kept++;", "Environment.Exit(3);"})
    void whatIsLeftEndsAtTheExitHoweverTheRunEnds(String ending) {
        Trace trace = Trace.of("int kept = 0; var cells = new int[1]; " + ending, "--max-steps", "500");
        assertThat(trace.status()).isNotZero();
        assertThat(trace.field("end", "kept", "reason")).containsExactly("exit");
        assertThat(trace.field("end", "[0]", "reason")).containsExactly("exit");
    }

    @Test
    void filtersChooseVariablesCategoriesAndKinds() {
        assertThat(Cli.run("trace", COUNTER, "--var", "count", "--events", "write")
                        .out())
                .contains("count = 2")
                .doesNotContain("counter =", "read", "create");
        assertThat(Cli.run("trace", COUNTER, "--category", "static").out().lines())
                .hasSize(1);
        assertThat(Cli.run("trace", COUNTER, "--var", "cuont").err()).contains("no variable named 'cuont'");
        Cli.Result wrong = Cli.run("trace", COUNTER, "--events", "wrote");
        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.err()).contains("write", "not 'wrote'");
    }

    @Test
    void textFitsASlideAndHasNoControlCharacters() {
        String source =
                "string 文字 = new string('字', 90) + \"\\u001b[2J\"; Console.WriteLine(文字); // " + "x".repeat(200);
        String text = Cli.runSource(source, "trace").out();
        assertThat(text).contains("\\u001B[2J").doesNotContain("\u001b");
        assertThat(text.lines()).allMatch(line -> TerminalText.width(line) <= 100);
    }

    @Test
    void withAFileTheProgramPrintsAsUnderRun() throws IOException {
        Path file = folder.resolve("trace.txt");
        assertThat(Cli.run("trace", "-o", file, COUNTER)).isEqualTo(Cli.run("run", COUNTER));
        assertThat(Files.readString(file)).isEqualTo(Cli.run("trace", COUNTER).out());
    }

    @Test
    void aPromptIsShownBeforeTheProgramWaitsForInput() throws IOException {
        Path program =
                Files.writeString(folder.resolve("ask.cs"), "Console.Write(\"Na\" + \"me?\"); Console.ReadLine();");
        for (List<Object> options : List.of(List.<Object>of(), List.<Object>of("-o", folder.resolve("trace.txt")))) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            List<String> shownAtRead = new ArrayList<>();
            InputStream in = new ByteArrayInputStream(new byte[0]) {
                @Override
                public synchronized int read(byte[] bytes, int offset, int length) {
                    shownAtRead.add(out.toString(UTF_8));
                    return -1;
                }
            };
            List<Object> line = new ArrayList<>(List.of("trace", program));
            line.addAll(options);
            Cli.runOn(new Terminal(in, out, OutputStream.nullOutputStream(), Terminal.Screens.NONE), line.toArray());
            assertThat(shownAtRead.getFirst()).contains("Name?");
        }
    }

    @Test
    void aClosedPipeEndsAnEndlessRunQuietly() throws IOException {
        Path program = Files.writeString(folder.resolve("spin.cs"), "for (int i = 0; ; i++) { }");
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), closed, err, Terminal.Screens.NONE);
        assertThat(Cli.runOn(terminal, "trace", program)).isZero();
        assertThat(err.toString(UTF_8)).isEmpty();
    }
}
