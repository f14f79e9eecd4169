package varsharp.flow.escape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import varsharp.api.Diagnostic;
import varsharp.api.SourceFile;
import varsharp.compiler.Compilation;
import varsharp.compiler.CompilerOptions;

class RefSafetyTest {
    private static List<Diagnostic> errors(String source, int version) {
        return Compilation.of(List.of(new SourceFile("Program.cs", source)), new CompilerOptions(version, false))
                .diagnostics()
                .stream()
                .filter(Diagnostic::isError)
                .toList();
    }

    private static List<String> notes(Diagnostic error) {
        return error.notes().stream()
                .map(note -> (note.span() == null ? "" : note.span().line() + ": ") + note.message())
                .toList();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/ref-safety/verdicts.txt")
    void aGeneratedProgramHasTheRecordedErrorsEachWithItsCure(String row) {
        String[] words = row.split(" ", -1);
        int version = Integer.parseInt(words[0]);
        List<Diagnostic> errors = errors(RefProgram.of(Long.parseLong(words[1]), version > 10), version);

        assertThat(errors.stream()
                        .map(error -> error.span().line() + ":" + error.span().column() + ":" + error.code())
                        .distinct())
                .containsExactlyInAnyOrder(Arrays.copyOfRange(words, 2, words.length));
        for (Diagnostic error : errors) {
            assertThat(error.hasWitness()).as(error.message()).isTrue();
            assertThat(notes(error))
                    .anyMatch(note -> note.startsWith("rule: "))
                    .anyMatch(note -> note.startsWith("fix: "));
        }
    }

    @Test
    void aWitnessLeadsFromTheShortLivedMemoryToTheEscape() {
        List<Diagnostic> errors = errors("""
                static Span<int> Make(int size) {
                    Span<int> buffer = stackalloc int[8];
                    return buffer.Slice(0, size);
                }
                """, 12);

        assertThat(notes(errors.getFirst()))
                .startsWith(
                        "2: `stackalloc int[8]` is memory on the stack, which ends with the call",
                        "2: `buffer` is initialized from `stackalloc int[8]`, and keeps that limit whatever it is given later")
                .contains("3: returning it would hand it to the caller, after the call has ended")
                .endsWith("fix: use an array in place of `stackalloc`, or let the caller pass the memory in.");
    }

    @Test
    void aMissingInitializerIsBlamedAndScopedIsOffered() {
        List<Diagnostic> errors = errors("""
                Span<int> items;
                items = stackalloc int[2];
                """, 12);

        assertThat(notes(errors.getFirst()))
                .anyMatch(note -> note.startsWith("1: `items`") && note.contains("initializer"))
                .anyMatch(note -> note.startsWith("fix: ") && note.contains("scoped"));
    }

    @Test
    void anAwaitedDisposalSuspends() {
        assertThat(errors("""
                        async Task Use(int[] cells, IAsyncDisposable resource) {
                            ref int cell = ref cells[0];
                            await using (resource) { }
                            cell++;
                        }
                        """, 13)).extracting(Diagnostic::code).containsExactly("CS9217");
    }
}
