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
        assertThat(Checked.places(doublingStructs(15))).isNotEmpty().allMatch(place -> place.startsWith("2:1 "));
    }

    @Test
    void structsThatDoublePastTheLimitAreRefused() {
        assertThat(Checked.places(doublingStructs(60))).isNotEmpty().allMatch(place -> place.endsWith(" VS1106"));
    }

    private static String doublingStructs(int levels) {
        StringBuilder source = new StringBuilder("S" + levels + " big;\nShow();\n");
        source.append("void Show() => Console.Write(big);\npublic struct S0 { public int A; }");
        for (int i = 1; i <= levels; i++) {
            source.append("public struct S" + i + " { public S" + (i - 1) + " A, B; }");
        }
        return source.toString();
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
