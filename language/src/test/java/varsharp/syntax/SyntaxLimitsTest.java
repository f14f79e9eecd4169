package varsharp.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import varsharp.api.Diagnostic;

/** Large programs parse, and absurd ones are refused by name. */
class SyntaxLimitsTest {
    private static final long STACK_BYTES = 256L << 20;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x = | a +         | a;
            x = | a ??        | a;
            x = | a ? b :     | a;
            x   | .F()        | ;
            ;   | if (a) ; else | ;
            x = y is | 1 or   | 2;
            """)
    void chains(String before, String link, String after) throws Exception {
        assertThat(codes(before + (" " + link).repeat(3_000) + " " + after)).isEmpty();
        assertThat(codes(before + (" " + link).repeat(SyntaxLimits.CHAIN + 1) + " " + after))
                .containsExactly("VS1103");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x =    | (         | a   | )  | ;
            x =    | !         | a   | '' | ;
            x =    | $"{       | a   | }" | ;
            x =    | a=>       | a   | '' | ;
            ''     | {         | ;   | }  | ''
            ''     | A<        | int | >  | x;
            int    | ''        | ''  | [] | x;
            x = y is | {A:     | 1   | }  | ;
            ''     | class A{  | ''  | }  | ''
            """)
    void nesting(String before, String open, String middle, String close, String after) throws Exception {
        assertThat(codes(before + open.repeat(200) + middle + close.repeat(200) + " " + after))
                .isEmpty();
        assertThat(codes(before + open.repeat(50_000) + middle + close.repeat(50_000) + " " + after))
                .containsExactly("VS1102");
    }

    @Test
    void chainsInsideChainsCountTogether() throws Exception {
        String chain = " + a".repeat(SyntaxLimits.CHAIN / 2);

        assertThat(codes("x = ((a" + chain + ")" + chain + ")" + chain + ";")).containsExactly("VS1103");
        assertThat(codes(("x = a" + chain + ";").repeat(3))).isEmpty();
    }

    @Test
    void sourceLength() throws Exception {
        assertThat(codes(" ".repeat(SyntaxLimits.SOURCE_LENGTH + 1))).containsExactly("VS1101");
    }

    private static List<String> codes(String text) throws InterruptedException, ExecutionException {
        FutureTask<List<Diagnostic>> parse = new FutureTask<>(() -> Trees.diagnostics(text));
        new Thread(null, parse, "parser", STACK_BYTES).start();
        return parse.get().stream().map(Diagnostic::code).toList();
    }
}
