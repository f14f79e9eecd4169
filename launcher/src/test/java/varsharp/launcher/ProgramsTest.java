package varsharp.launcher;

import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every test program gives what Roslyn and .NET gave for it, in each mode. {@code -Dvarsharp.only=TEXT} picks paths. */
@Timeout(120)
class ProgramsTest {
    static List<Case> programs() throws IOException {
        String wanted = System.getProperty("varsharp.only", "");
        return Case.under(Path.of("src/test/resources/programs")).stream()
                .filter(found -> found.program().toString().contains(wanted))
                .toList();
    }

    static List<Case> runnable() throws IOException {
        return programs().stream().filter(Case::runs).toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("programs")
    @Execution(CONCURRENT)
    void agreesWithDotNet(Case program) {
        program.verify();
    }

    @ParameterizedTest(name = "{0}", allowZeroInvocations = true)
    @MethodSource("runnable")
    @Execution(CONCURRENT)
    void agreesWhenTraced(Case program) throws Exception {
        program.verifyTraced();
    }

    @ParameterizedTest(name = "{0}", allowZeroInvocations = true)
    @MethodSource("runnable")
    @Execution(CONCURRENT)
    void agreesUnderASeed(Case program) {
        program.verify(program.program(), "run", "--seed", "7");
    }
}
