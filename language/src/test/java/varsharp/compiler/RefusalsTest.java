package varsharp.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            const string a0 = "x";      | const string NEXT = LAST + LAST;        | VS1105
            const string a0 = "x";      | const string NEXT = $"{LAST}{LAST}";    | VS1105
            var a0 = 1;                 | var NEXT = (LAST, LAST);                | VS1106
            var a0 = 1;                 | var NEXT = Tuple.Create(LAST, LAST);    | VS1106
            struct a0 { public int x; } | struct NEXT { public LAST x, y; }       | VS1106
            """)
    void refusesWhatDoublesFortyTimes(String first, String step, String code) {
        StringBuilder source = new StringBuilder(first);
        for (int i = 0; i < 40; i++) {
            source.append(step.replace("NEXT", "a" + (i + 1)).replace("LAST", "a" + i));
        }
        assertThat(Compiled.errors(source.toString())).containsOnly(code);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "void Take(ICloneable item) { } Take(new Version(1, 0));",
                "_ = new System.Drawing.Size(1, 2) + new System.Drawing.Size(3, 4);",
                "_ = new PlatformNotSupportedException(null, inner: null);",
                "_ = new NotImplementedException(null, inner: null);",
                "abstract class Morse : System.Text.Encoding { }",
                "_ = new Memory<int>().Pin();"
            })
    void refusesThePartsOfATypeThatTheLibraryLacks(String source) {
        assertThat(Compiled.errors(source)).containsExactly("VS1006");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            _ = tree.Compile()();       |
            _ = tree.Body;              | VS1007
            _ = tree.ToString();        | VS1007
            Console.WriteLine(tree);    | VS1007
            _ = $"{tree}";              | VS1007
            """)
    void refusesToLookIntoATreeWithoutNodes(String use, String code) {
        String tree = "System.Linq.Expressions.Expression<Func<object>> tree ="
                + " () => new System.Collections.Generic.List<int> { 1 };";
        assertThat(Compiled.errors(tree + use)).isEqualTo(code == null ? List.of() : List.of(code));
    }

    @Test
    void aPartThatDotNetLacksTooIsAMistake() {
        assertThat(Compiled.errors("IDisposable item = new Version(1, 0); _ = new Exception(text: null);"))
                .containsExactly("CS0029", "CS1739");
    }
}
