package varsharp.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cultures on the command line, and .NET's recorded answers for generated patterns, dates, numbers and words. */
class TextTest {
    static List<Case> generated() throws IOException {
        return Case.under(Path.of("src/test/resources/generated-text"));
    }

    /** Each line of a program's input is one question, and each line of its output the answer. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("generated")
    @Execution(CONCURRENT)
    void agreesWithDotNet(Case program) {
        program.verify();
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "trace", "explore"})
    void theCultureHoldsOnEveryThread(String command) {
        String program = "Console.WriteLine(Task.Run(() => $\"{1234.5:C}\").Result);";
        assertThat(Cli.runSource(program, command, "--culture", "de-de").out()).contains("1.234,50 €");
    }

    @Test
    void anUnknownCultureIsWrongUsage() {
        Cli.Result result = Cli.runSource("Console.Write(1);", "run", "--culture", "xx-YY");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("no culture 'xx-YY'");
        assertThat(result.out()).isEmpty();
    }

    @Test
    void aStringTooLongForDotNetIsItsException() {
        String program = "try { _ = \"\".PadLeft(int.MaxValue); } catch (OutOfMemoryException) { Console.Write(1); }";
        assertThat(Cli.runSource(program, "run").out()).isEqualTo("1");
    }
}
