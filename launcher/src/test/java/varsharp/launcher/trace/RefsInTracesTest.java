package varsharp.launcher.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import varsharp.launcher.Cli;

class RefsInTracesTest {
    @TempDir
    private Path folder;

    private Path program(String source) throws IOException {
        return Files.writeString(folder.resolve("Program.cs"), source);
    }

    @Test
    void aRefFieldIsAnAliasAndAnInlineArrayHasElements() throws IOException {
        String trace = Cli.run("trace", program("""
                        int north = 1, south = 2;
                        var meter = new Meter { Target = ref north };
                        meter.Target = ref south;
                        meter.Target = 5;
                        Three three = default;
                        Span<int> all = three;
                        all[2] = 9;
                        ref struct Meter { public ref int Target; }
                        [System.Runtime.CompilerServices.InlineArray(3)] struct Three { int first; }
                        """)).out();

        assertThat(trace)
                .containsSubsequence(
                        "meter.Target is now an alias of north",
                        "meter.Target is now an alias of south",
                        "south = 5 (through Target)",
                        "all = three[0..3]",
                        "three[2] = 9");
    }

    @Test
    void aCachedDelegateIsHeldByTheCache() throws IOException {
        Path program = program("Action act = () => { }; act = null;");

        assertThat(Cli.run("why", "--of", "Action", program).out())
                .contains("the compiler's cache of delegates -> Action#1");
    }
}
