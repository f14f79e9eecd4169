package varsharp.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import varsharp.api.Diagnostic;
import varsharp.diagnostics.SyntaxProblem;

/** Literals, names and preprocessing. */
class LexerTest {
    private static final String QUOTES = "\"\"\"";

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            2147483647             # INT     # 2147483647
            2147483648             # UINT    # -2147483648
            4294967296             # LONG    # 4294967296
            0xFFFF_FFFF_FFFF_FFFF  # ULONG   # -1
            0b_101Lu               # ULONG   # 5
            1e3                    # DOUBLE  # 1000.0
            .5f                    # FLOAT   # 0.5
            1.50m                  # DECIMAL # 1.50
            '\\x41'                # CHAR    # 65
            "a\\u0042\\\\"         # STRING  # aB\\
            @"a""\\n"              # STRING  # a"\\n
            \"""a""b\"""           # STRING  # a""b
            "a"u8                  # UTF8_STRING # a
            """)
    void literals(String text, LiteralKind kind, String value) {
        Expr.Literal literal = (Expr.Literal) Trees.expression(text);

        assertThat(literal.kind()).isEqualTo(kind);
        assertThat(literal.value()).hasToString(value);
    }

    @Test
    void holesHaveAlignmentsFormatsAndStringsOfTheirOwn() {
        assertThat(Trees.show(Trees.expression("$\"{{{a,-3:N2}}}{$\"{\"}\"}\"}\"")))
                .isEqualTo("InterpolatedString(InterpolationText({) Interpolation(a (NEGATE 3) N2) InterpolationText(})"
                        + " Interpolation(InterpolatedString(Interpolation(\"}\"))))");
    }

    @Test
    void aRawStringLosesItsIndentation() {
        String text = "$$" + QUOTES + "\r\n    {a\r\n\r\n      {{b}}\r\n    " + QUOTES;

        assertThat(Trees.show(Trees.expression(text)))
                .isEqualTo("InterpolatedString(InterpolationText({a\r\n\r\n  ) Interpolation(b))");
    }

    @Test
    void namesMayBeVerbatimEscapedOrInAnyScript() {
        assertThat(Trees.show(Trees.expression("F(@class,\u00A0cl\\u0061ss,\u3000变量, café)")))
                .isEqualTo("Invocation(F class class 变量 café)");
    }

    @Test
    void onlyTheFirstTrueBranchIsCode() {
        assertThat(Trees.show(Trees.statement("""
                #define A
                #if B || !A
                "not closed
                #if A
                #error never
                #endif
                #elif (A == true) && !B // taken
                #region kept
                kept();
                #endregion
                #else
                dropped();
                #endif
                """))).isEqualTo("Expression(Invocation(kept))");
    }

    @Test
    void aPragmaSilencesAWarningUntilItIsRestored() {
        String text = "a();\n#pragma warning disable 78, CS0168\nb();\n#pragma warning restore CS0078\nc();";
        CompilationUnit unit = Trees.unit(text);

        assertThat(unit.topLevel().block().statements())
                .map(statement -> Diagnostic.of(SyntaxProblem.LOWERCASE_L_SUFFIX, statement.span()))
                .map(unit.directives()::suppresses)
                .containsExactly(false, true, false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            F(“a b”);  # a curly quote
            F()；      # full-width punctuation
            F（1，2）; # full-width punctuation
            x = a – b; # a typographic dash
            """)
    void lookalikesAreNamedOnce(String text, String name) {
        assertThat(Trees.diagnostics(text)).singleElement().asString().contains("CS1056", name);
    }
}
