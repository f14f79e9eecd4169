package varsharp.declarations;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HidingTest {
    private static final String BASE =
            "class A { public int field; int secret; public virtual void Run() { } public void Plain(int n) { } } ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int field;                           | CS0108
            void field() { }                     | CS0108
            public void Plain(int n) { }         | CS0108
            public void Run() { }                | CS0114
            public string ToString() => null;    | CS0114
            """)
    void warnsOfHidingWithoutNew(String member, String code) {
        Declared program = Declared.of(BASE + "class B : A { " + member + " }");
        assertThat(program.codes()).containsExactly(code);
        assertThat(program.diagnostics().hasErrors()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new int field;",
                "int secret;",
                "public void Plain(long n) { }",
                "public override void Run() { }"
            })
    void isQuietOtherwise(String member) {
        assertThat(Declared.of(BASE + "class B : A { " + member + " }").codes()).isEmpty();
    }
}
