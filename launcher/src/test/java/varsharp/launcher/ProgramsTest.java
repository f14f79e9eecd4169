package varsharp.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every test program gives what Roslyn and .NET gave for it. */
class ProgramsTest {
    static List<Case> programs() throws IOException {
        return Case.under(Path.of("src/test/resources/programs"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("programs")
    @Timeout(120)
    void agreesWithDotNet(Case program) {
        program.verify();
    }
}
