package varsharp.fuzzing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A short, seeded round of fuzzing. For a longer one, set {@code varsharp.fuzz.inputs} and {@code varsharp.fuzz.seed}. */
class FuzzTest {
    private static final Path PROGRAMS = Path.of("src/test/resources/programs/everyday");
    private static final int INPUTS = Integer.getInteger("varsharp.fuzz.inputs", 100);
    private static final long SEED = Long.getLong("varsharp.fuzz.seed", 1);

    @Test
    void cutAndSplicedProgramsEndInDiagnostics() throws IOException {
        Mutator mutator = new Mutator(Mutator.programsIn(PROGRAMS), SEED);
        for (int i = 0; i < INPUTS; i++) {
            survives(mutator.next().getBytes(UTF_8));
        }
    }

    @Test
    void damagedBytesEndInDiagnostics() throws IOException {
        Random random = new Random(SEED);
        List<String> programs = Mutator.programsIn(PROGRAMS);
        for (int i = 0; i < INPUTS; i++) {
            byte[] bytes = programs.get(i % programs.size()).getBytes(UTF_8);
            for (int damage = 0; damage < 8; damage++) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(i % 4 == 0 ? 256 : 128);
            }
            survives(bytes);
        }
    }

    private static void survives(byte[] input) {
        assertThatCode(() -> FrontEndFuzzer.fuzzerTestOneInput(input))
                .as(() -> new String(input, UTF_8))
                .doesNotThrowAnyException();
    }
}
