package varsharp.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import varsharp.api.Diagnostic;

class WitnessTextTest {
    private static List<String> notes(String source) {
        return Checked.diagnostics(source).stream()
                .filter(Diagnostic::isError)
                .flatMap(error -> error.notes().stream())
                .map(note -> (note.span() == null ? "" : note.span().line() + ": ") + note.message())
                .toList();
    }

    @Test
    void aFlagTestedTwiceIsNamed() {
        assertThat(notes("""
                int n;
                bool given = args.Length > 0;
                if (given) n = 1;
                foreach (string arg in args) Console.Write(arg);
                if (given) Console.Write(n);
                """))
                .startsWith(
                        "1: `n` is declared, and starts unassigned",
                        "3: `given` is false, so `n = 1` is skipped",
                        "5: `given` is true",
                        "5: `n` is read")
                .anyMatch(note -> note.contains("`given` on line 3 and `given` on line 5 both depend on `given`"));
    }

    @Test
    void aLambdaCalledBeforeTheReadIsNamed() {
        assertThat(notes("int n; Action set = () => n = 1; set(); Console.Write(n);"))
                .anyMatch(note -> note.startsWith("not tracked: when a lambda runs"));
    }

    @Test
    void aFinallyBlockStartsFromBeforeTheTry() {
        assertThat(notes("int n; try { n = 1; } finally { Console.Write(n); }"))
                .contains("1: an exception in the try block leads to the finally block, before `n = 1` has finished")
                .anyMatch(note -> note.startsWith("not tracked: which statements can throw"));
    }

    @Test
    void aJumpRunsThroughTheFinallyBlock() {
        assertThat(notes("""
                int n;
                try { goto end; }
                finally { if (args.Length > 0) n = 1; }
                end: Console.Write(n);
                """))
                .containsSubsequence("2: `goto end` is taken", "3: `args.Length > 0` is false, so `n = 1` is skipped");
    }

    @Test
    void theShorterOfTwoPathsIsTold() {
        assertThat(notes("""
                int n;
                if (args.Length > 0) { Console.Write(1); Console.Write(2); if (args.Length > 1) n = 1; }
                Console.Write(n);
                """)).contains("2: `args.Length > 0` is false, so `n = 1` is skipped");
    }

    @Test
    void theMissingFieldOfAStructIsNamed() {
        assertThat(notes("(int Low, int High) range; range.Low = 0; Console.Write(range);"))
                .contains("1: `range` is used as a whole, with `range.High` still unassigned");
    }

    @Test
    void aLocalFunctionShowsWhereItReads() {
        assertThat(notes("int n;\nShow();\nvoid Show() => Console.Write(n);"))
                .containsSubsequence("2: `Show` is called", "3: `Show` needs `n` here");
    }
}
