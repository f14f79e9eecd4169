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
    void aRefFieldIsBoundInItsConstructorAndARefCanBeNull() throws IOException {
        String trace = Cli.run("trace", program("""
                        int north = 1;
                        var meter = new Meter(ref north);
                        meter.Target = ref System.Runtime.CompilerServices.Unsafe.NullRef<int>();
                        ref struct Meter { public ref int Target; public Meter(ref int target) { Target = ref target; } }
                        """)).out();

        assertThat(trace)
                .containsSubsequence("this.Target = ref north", "from new Meter", "meter.Target is now a null ref");
    }

    @Test
    void stackMemoryEndsWithItsCall() {
        Trace trace = Trace.of("""
                Use();
                Console.WriteLine("after");
                static void Use()
                {
                    { Span<int> block = stackalloc int[1]; }
                    Console.WriteLine("within");
                }
                """);

        assertThat(trace.aliveAt("within")).contains("[0]");
        assertThat(trace.aliveAt("after")).isEmpty();
        assertThat(trace.field("end", "[0]", "reason")).containsExactly("scope");
    }

    @Test
    void aPathGoesThroughAnInlineArray() throws IOException {
        Path program = program("""
                Pool.Slots[1] = new Item();
                class Item { }
                [System.Runtime.CompilerServices.InlineArray(2)] struct Two { Item first; }
                static class Pool { public static Two Slots; }
                """);

        assertThat(Cli.run("why", "--of", "Item", program).out()).contains("set Pool.Slots[1] to null");
        assertThat(Cli.run("why", "--of", "Slots[1]", program).out()).contains("Pool.Slots[1], created");
    }

    @Test
    void aCachedDelegateIsHeldByTheCache() throws IOException {
        Path program = program("Action act = () => { }; act = null;");

        assertThat(Cli.run("why", "--of", "Action", program).out())
                .contains("the compiler's cache of delegates -> Action#1");
    }
}
