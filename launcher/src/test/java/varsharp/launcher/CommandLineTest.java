package varsharp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import varsharp.launcher.common.Terminal;

/** Usage, help, streams and exit statuses. */
@Timeout(60)
class CommandLineTest {
    private static final String ENDLESS_OUTPUT = "while (true) try { Console.WriteLine(1); } catch { }";

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    static List<String> commands() {
        return Commands.NAMES;
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachCommandHasHelpWithExamplesAndAPlaceInTheManual(String command) throws IOException {
        Cli.Result help = Cli.run(command, "--help");
        assertThat(help.status()).isZero();
        assertThat(help.out()).startsWith("Usage: varsharp " + command).contains("Examples:\n  ");
        assertThat(Cli.run("help", command)).isEqualTo(help);
        assertThat(Cli.run("--help").out()).contains("  " + command + " ");

        String manual = Files.readString(Cli.ROOT.resolve("docs/commands.md"));
        assertThat(Commands.describe(Commands.create(command)).getCommandSpec().options())
                .allSatisfy(option -> assertThat(manual).contains(option.longestName()));
    }

    @Test
    void noArgumentsGiveTheHelpAsAnError() {
        assertThat(Cli.run()).isEqualTo(new Cli.Result(2, "", Cli.run("--help").out()));
    }

    @Test
    void completionKnowsCommandsAndOptions() {
        assertThat(Cli.run("completion").out()).contains("complete -F", "lifetimes", "--max-steps");
    }

    @Test
    void versionNamesTheJit() {
        assertThat(Cli.run("--version").out()).startsWith("varsharp ").contains("Graal JIT");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    chekc a.cs                       | 'chekc' is neither a file nor a command
                    run                              | missing required parameter: 'FILE'
                    missing.cs                       | cannot read 'missing.cs': no such file or folder
                    run src/dist/bin                 | no .cs file in the folder
                    run --timeuot 1 -                | did you mean --timeout
                    run --timeout soon -             | --timeout takes
                    run --timeout 0 -                | --timeout takes
                    run --max-steps -5 -             | --max-steps takes
                    run --max-memory 1e99g -         | --max-memory takes
                    run --closures all -             | --closures takes dotnet or minimal
                    run --word-size 16 -             | --word-size takes 32 or 64
                    run --langversion 99 -           | --langversion takes
                    run --encoding klingon -         | --encoding does not know 'klingon'
                    run --seed 1 --schedule x -      | either --schedule or --seed
                    explore --seed 1 -               | unknown option
                    """)
    void wrongUsageGetsOneLineThatNamesTheCause(String commandLine, String cause) {
        Cli.Result result = Cli.runWithInput("Console.WriteLine(1);", (Object[]) commandLine.split(" "));
        assertThat(result.err()).startsWith("varsharp: ").contains(cause).hasLineCount(1);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void aFileNameCannotControlTheTerminal() {
        assertThat(Cli.run("\033[2J.cs").err()).contains("\\u001B[2J.cs").doesNotContain("\033");
    }

    @Test
    void theProgramGetsItsArgumentsAndGivesItsStatus() {
        String program = "Console.WriteLine(string.Join('|', args)); Console.Error.Write(\"e\"); return 7;";
        assertThat(Cli.runWithInput(program, "-", "--", "--help", "a b", "--", "@x"))
                .isEqualTo(new Cli.Result(7, "--help|a b|--|@x\n", "e"));
    }

    @Test
    void aRejectedProgramRunsNothing() {
        Cli.Result result = Cli.runSource("Console.WriteLine(1);\nint n;\nConsole.WriteLine(n);", "run");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).startsWith("Program.cs(3,19): error CS0165: ");
    }

    @Test
    void unsupportedCodeHasAStatusOfItsOwn() {
        Cli.Result result = Cli.runSource("unsafe { }", "run");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.err()).contains("error VS1001");
    }

    @Test
    void langversionFourGivesForeachOneVariable() {
        Path sample = Cli.ROOT.resolve("samples/loop-capture.cs");
        assertThat(Cli.run("run", "--langversion", "4", sample).out()).isEqualTo("333\n222\n");
    }

    @Test
    void outputAndErrorsKeepTheirOrderOnOneStream() {
        String program = "Console.Write(1); Console.Error.Write(2); Console.Write(3); throw new Exception(\"x\");";
        assertThat(Cli.runOn(terminal(program, err, Terminal.Screens.NONE), "-"))
                .isEqualTo(134);
        assertThat(err.toString(UTF_8)).startsWith("123Unhandled exception. System.Exception: x\n");
    }

    @Test
    void aPromptIsShownBeforeInputIsRead(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.cs"), "Console.Write(\"Name? \"); Console.ReadLine();");
        StringBuilder shown = new StringBuilder();
        InputStream keyboard = new ByteArrayInputStream(new byte[0]) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                shown.append(err.toString(UTF_8));
                return -1;
            }
        };
        Cli.runOn(new Terminal(keyboard, err, err, Terminal.Screens.NONE), file);
        assertThat(shown).startsWith("Name? ");
    }

    @ParameterizedTest
    @CsvSource({"true,true,true", "true,false,false", "false,true,false"})
    void colourNeedsAScreenAndPermission(boolean screen, boolean allowed, boolean coloured) {
        Cli.runOn(terminal("int n; n++;", err, new Terminal.Screens(screen, screen, screen, allowed)), "-");
        assertThat(err.toString(UTF_8).contains("\033[")).isEqualTo(coloured);
    }

    @ParameterizedTest
    @CsvSource({"true,true,'\033[91mFalse'", "true,false,False", "false,true,True"})
    void aProgramColoursOnlyAScreen(boolean screen, boolean allowed, String shown) {
        String source = "Console.ForegroundColor = ConsoleColor.Red; Console.Write(Console.IsInputRedirected);";
        Cli.runOn(terminal(source, err, new Terminal.Screens(screen, screen, screen, allowed)), "-");
        assertThat(err.toString(UTF_8)).isEqualTo(shown);
    }

    @Test
    void aMenuThatIgnoresTheEndOfItsInputIsStopped() {
        String source = "while (true) try { Console.ReadKey(); } catch (InvalidOperationException) { }";
        assertThat(Cli.runOn(terminal(source, err, Terminal.Screens.NONE), "-")).isEqualTo(4);
        assertThat(err.toString(UTF_8)).contains("Console.ReadKey after the end of its input");
    }

    @ParameterizedTest
    @CsvSource({"run", "trace"})
    void aClosedPipeEndsTheRunQuietly(String command) {
        Terminal terminal = terminal(ENDLESS_OUTPUT, failing(new IOException("Broken pipe")), Terminal.Screens.NONE);
        assertThat(Cli.runOn(terminal, command, "-")).isZero();
        assertThat(err.toString(UTF_8)).isEmpty();
    }

    @Test
    void aFullDiskIsAnError() {
        OutputStream full = failing(new IOException("No space left on device"));
        assertThat(Cli.runOn(terminal("Console.Write(1);", full, Terminal.Screens.NONE), "-"))
                .isEqualTo(2);
        assertThat(err.toString(UTF_8)).isEqualTo("varsharp: cannot write standard output: No space left on device\n");
    }

    @Test
    void aFaultIsOneLineUnlessDebugging() {
        InputStream broken = new ByteArrayInputStream(new byte[0]) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                throw new IllegalStateException("broken");
            }
        };
        Terminal terminal = new Terminal(broken, err, err, Terminal.Screens.NONE);
        assertThat(Cli.runOn(terminal, "check", "-")).isEqualTo(70);
        assertThat(err.toString(UTF_8)).contains("internal error", "--debug").hasLineCount(1);
        assertThat(Cli.runOn(terminal, "check", "--debug", "-")).isEqualTo(70);
        assertThat(err.toString(UTF_8)).contains("\tat varsharp.");
    }

    private Terminal terminal(String input, OutputStream out, Terminal.Screens screens) {
        return new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, screens);
    }

    private static OutputStream failing(IOException failure) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw failure;
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                throw failure;
            }
        };
    }
}
