package varsharp.flow;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Each of these would take longer than anyone waits if a rule were exponential. */
class GraphSizeTest {
    @Test
    void tryWithinFinally() {
        String nested = "try { if (args.Length > 0) goto end; } finally { " + "try { } finally { ".repeat(80);
        String closing = "}".repeat(81) + "\nend: Console.Write(n);";
        assertThat(Checked.places("int n; " + nested + "n = 1;" + closing)).isEmpty();
        assertThat(Checked.places("int n; " + nested + closing)).containsExactly("2:20 CS0165");
    }

    @Test
    void structsThatDoubleAtEachLevel() {
        StringBuilder source = new StringBuilder("S60 big;\nShow();\nvoid Show() => Console.Write(big);\n");
        source.append("public struct S0 { public int A; }");
        for (int i = 1; i <= 60; i++) {
            source.append("public struct S")
                    .append(i)
                    .append(" { public S")
                    .append(i - 1)
                    .append(" A, B; }");
        }
        assertThat(Checked.places(source.toString())).isNotEmpty().allMatch(place -> place.startsWith("2:1 "));
    }

    @Test
    void patternsOnIndependentProperties() {
        StringBuilder arms = new StringBuilder();
        StringBuilder fields = new StringBuilder();
        for (int i = 0; i < 60; i++) {
            arms.append("{ A").append(i).append(": true, B").append(i).append(": true } => 1,");
            fields.append("public bool A").append(i).append(", B").append(i).append(';');
        }
        assertThat(Checked.places("public class Flags { " + fields + " public int Count() => this switch { " + arms
                        + " _ => 0 }; }"))
                .isEmpty();
    }
}
