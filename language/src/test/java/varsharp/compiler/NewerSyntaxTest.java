package varsharp.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import varsharp.api.Diagnostic;
import varsharp.api.SourceFile;

/** What the programs beside their expected results cannot show: versions, warnings, wording and several files. */
class NewerSyntaxTest {
    private static List<Diagnostic> check(int version, String... files) {
        List<SourceFile> sources = new ArrayList<>();
        for (String text : files) {
            sources.add(new SourceFile("file" + sources.size() + ".cs", text));
        }
        return Compilation.of(sources, new CompilerOptions(version, false)).diagnostics();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            13 | CS9260 | static class E { extension(int n) { public int Twice => n * 2; } }
            13 | CS9260 | class A { public int X; void M(A a) { a?.X = 1; } }
            13 | CS9260 | class A { public void operator +=(int n) { } }
            13 | CS9260 | class A { string M() => nameof(List<>); }
            12 | CS9202 | class A { char M() => '\\e'; }
            12 | CS9202 | class A { void M(params List<int> items) { } }
            11 | CS9058 | class A { char M() => '\\e'; }
            10 | CS8936 | class A { char M() => '\\e'; }
            """)
    void anEarlierVersionRejectsWithItsOwnCode(int version, String code, String source) {
        assertThat(check(version, source))
                .filteredOn(Diagnostic::isError)
                .extracting(Diagnostic::code)
                .containsExactly(code);
        assertThat(check(14, source)).noneMatch(Diagnostic::isError);
    }

    @Test
    void syntaxUpToTwelveOnlyEarnsOneWarning() {
        assertThat(check(10, "class A { public int[] First = [1], Second = [2]; }"))
                .singleElement()
                .matches(found -> found.code().equals("CS8936") && !found.isError());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CS9113 | class A(int x);
            CS9124 | class A(int x) { public int Copy = x; public int M() => x; }
            CS9107 | class A(int x) { public int N() => x; } class B(int y) : A(y) { public int M() => y; }
            CS9258 | class A { public int field = 1; public int X => field; }
            """)
    void warnsOfAVariableThatIsNotTheOneMeant(String code, String source) {
        assertThat(check(14, source)).extracting(Diagnostic::code).containsExactly(code);
    }

    @Test
    void aFileLocalTypeBelongsToItsFile() {
        String first = "file class Local { public int A() => 1; } class First { int M() => new Local().A(); }";
        String second = "file class Local { public int B() => 2; } class Second { int M() => new Local().B(); }";
        assertThat(check(14, first, second)).isEmpty();
        assertThat(check(14, first, "class Third { object M() => new Local(); }"))
                .extracting(Diagnostic::code)
                .containsExactly("CS0246");
    }

    @Test
    void aPackageIsRefusedByName() {
        assertThat(check(14, "#!/usr/bin/env dotnet\n#:package Humanizer@2.14.1\nclass A { }"))
                .singleElement()
                .matches(found ->
                        found.code().equals("VS1007") && found.message().contains("Humanizer"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public static A operator checked +(A a, A b) { }          | A.operator checked +(A, A)
            public void operator checked *=(int n);                   | A.operator checked *=(int)
            public static explicit operator checked int(A a) { }      | A.explicit operator checked int(A)
            """)
    void anOperatorIsNamedAsItWasWritten(String member, String name) {
        assertThat(check(14, "class A { " + member + " }"))
                .anyMatch(found -> found.message().contains(name));
    }
}
