package varsharp.binding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import varsharp.api.Diagnostic;
import varsharp.api.SourceFile;
import varsharp.checks.DeclarationChecks;
import varsharp.diagnostics.Diagnostics;
import varsharp.symbols.Edition;
import varsharp.symbols.MethodSymbol;
import varsharp.syntax.Parser;

/** What recorded programs cannot show: newer C# than the reference knows, notes, and the cost of nesting. */
class BodiesTest {
    private static List<Diagnostic> errors(String source) {
        Diagnostics found = new Diagnostics();
        Bodies bodies = new Bodies(
                List.of(Parser.parse(new SourceFile("Program.cs", source), found)), 12, Edition.CURRENT, found);
        DeclarationChecks.check(bodies.declarations());
        for (MethodSymbol method : bodies.declarations().userMethods()) {
            bodies.bind(method, found);
        }
        return found.all().stream().filter(Diagnostic::isError).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CS9176  | var x = [1];
            CS9174  | int x = [1];
            CS0029  | int[] x = [1, "a"];
            CS1579  | int[] x = [..5];
            CS8985  | bool b = new C() is [1]; class C { public int this[Index i] => 0; }
            CS8980  | bool b = "a" is [.., ..];
            CS0123  | D d = M; void M(ref int x) { } delegate void D(ref readonly int x);
            CS0133  | const nint n = (nint)int.MaxValue + 1;
            CS0133  | const nint n = new IntPtr(1);
            CS9130  | using X = ref int;
            CS0592  | struct S { [System.Diagnostics.CodeAnalysis.UnscopedRef] public S(int x) { } }
            CS0106  | static class E { extension(int x) { public virtual int M() => x; } }
            CS9302  | static class E { extension(int x) { protected int M() => x; } }
            CS9035  | new C(); class C { public required int X; }
            CS9105  | class C(int x) { static int M() => x; }
            CS9109  | class C(ref int x) { int M() => x; }
            VS1001  | var p = stackalloc int[1];
            CS1737  | var f = (int x = 1, int y) => x;
            CS1670  | Action<int[]> f = delegate(params int[] x) { };
            CS7036  | var f = (int x, int y = 1) => x; f(1); f();
            CS1503  | var f = (params int[] x) => x; f(); f(1, 2); f("a");
            """)
    void oneMistakeGivesOneError(String code, String source) {
        assertThat(errors(source)).extracting(Diagnostic::code).containsExactly(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CS0103 | 7  | { int x; } x = 1;
            CS0128 | 5  | int x; int x;
            CS0136 | 16 | { int x; } int x;
            CS0841 | 12 | x = 1; int x;
            """)
    void anErrorOfScopePointsAtTheDeclaration(String code, int column, String source) {
        assertThat(errors(source)).singleElement().satisfies(error -> {
            assertThat(error.code()).isEqualTo(code);
            assertThat(error.notes().getFirst().span().column()).isEqualTo(column);
        });
    }

    /** Binding a lambda anew for each overload of Sum would pass the limit on bindings by far. */
    @Test
    void overloadsShareOneBindingOfANestedLambda() {
        String body = "1";
        for (int depth = 0; depth < 30; depth++) {
            body = "xs.Sum(x" + depth + " => " + body + ")";
        }
        assertThat(errors("var xs = new int[1]; int total = " + body + ";")).isEmpty();
    }

    @Test
    void nestingThatNeedsExponentialWorkIsRefused() {
        String body = "1";
        for (int depth = 0; depth < 30; depth++) {
            body = "M(x" + depth + " => " + body + ")";
        }
        String overloads = "static int M(Func<int, int> f) => 0; static int M(Func<long, int> f) => 0;";
        assertThat(errors("class C { " + overloads + " int N() => " + body + "; }"))
                .extracting(Diagnostic::code)
                .containsExactly("VS1104");
    }
}
