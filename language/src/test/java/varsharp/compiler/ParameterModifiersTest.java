package varsharp.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The modifiers of C# 11 and 12, with verdicts that are model-labelled from the language's documentation. */
class ParameterModifiersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            void A(ref readonly int x) { } void B(int y) { A(ref y); A(in y); A(y); }                  | ''
            Span<int> A(scoped Span<int> s) => default; Span<int> B() => A(stackalloc int[1]);         | ''
            ref int A(scoped ref int x, int[] a) => ref a[0]; ref int B(int y) => ref A(ref y, null);  | ''
            Span<int> A(scoped Span<int> s) => s;                                                      | CS8352
            ref int A(scoped ref int x) => ref x;                                                      | CS9075
            """)
    void judgesArgumentsAndEscapes(String members, String codes) {
        assertThat(String.join(" ", Compiled.errors("class Holder { " + members + " }")))
                .isEqualTo(codes);
    }
}
