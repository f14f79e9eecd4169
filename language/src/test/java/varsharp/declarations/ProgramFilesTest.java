package varsharp.declarations;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramFilesTest {
    @Test
    void partialTypesSpanFilesAndKeepTheirOwnUsings() {
        Declared program = Declared.of(
                "using Id = System.Int32; partial class Holder { Id first; }",
                "using Id = System.String; partial class Holder { Id second; }");
        assertThat(program.codes()).isEmpty();
        assertThat(program.type("Holder").instanceFields())
                .extracting(field -> field.type().displayName())
                .containsExactly("int", "string");
    }

    @Test
    void onlyGlobalUsingsReachOtherFiles() {
        String user = "class Holder { StringBuilder text; }";
        assertThat(Declared.of("global using System.Text;", user).codes()).isEmpty();
        assertThat(Declared.of("using System.Text;", user).codes()).containsExactly("CS0246");
    }

    @Test
    void aStaticImportMayNeedALaterDirective() {
        Declared program = Declared.of(
                "using static Derived.Kind; using Bases; class Derived : Base { }",
                "namespace Bases { class Base { public enum Kind { } } }");
        assertThat(program.codes()).isEmpty();
    }

    @Test
    void onlyOneFileHasTopLevelStatements() {
        assertThat(Declared.of("int a = 1;", "int b = 2;").codes()).containsExactly("CS8802");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            return 1;                                                            | Program.<Main>$(string[])
            class A { static void Main() { } static void Main(int n) { } }       | A.Main()
            class A { static int Main(string[] a) => 0; static Task Main() => null; } | A.Main(string[])
            class A { static Task<int> Main() => null; }                         | A.Main()
            """)
    void findsTheEntryPoint(String text, String expected) {
        Declared program = Declared.of(text);
        assertThat(program.entryPoint()).hasToString(expected);
        assertThat(program.codes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class A { void Main() { } }                                              | CS5001
            class A<T> { static void Main() { } }                                    | CS5001
            class A { static void Main() { } } class B { static void Main() { } }    | CS0017
            class A { static async void Main() { } }                                 | CS4009
            """)
    void reportsABadEntryPoint(String text, String code) {
        Declared program = Declared.of(text);
        program.entryPoint();
        assertThat(program.codes()).containsExactly(code);
    }
}
