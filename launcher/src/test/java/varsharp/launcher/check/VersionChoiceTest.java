package varsharp.launcher.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import varsharp.launcher.Cli;

/** Which version's rules apply, and what is said where the newest would give another verdict. */
class VersionChoiceTest {
    /** An error up to C# 10. */
    private static final String HALF_BUILT = "public struct Pair { public int X, Y; public Pair(int x) { X = x; } }\n";

    /** An error from C# 11. */
    private static final String RETURNS_OUT =
            "public class C { public ref int M(out int x) { x = 1; return ref x; } }\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <TargetFramework>net6.0</TargetFramework>                                   | 1
            <TargetFramework>net8.0-windows</TargetFramework>                           | 0
            <TargetFrameworks>netstandard2.0;net10.0</TargetFrameworks>                 | 0
            <TargetFramework>net472</TargetFramework><LangVersion>latest</LangVersion>  | 0
            <TargetFramework>net10.0</TargetFramework><LangVersion>10.0</LangVersion>   | 1
            <!-- <LangVersion>9</LangVersion> --><TargetFramework>net9.0</TargetFramework> | 0
            <LangVersion>$(Shared)</LangVersion>                                        | 1
            <LangVersion>newest</LangVersion>                                           | 2
            """)
    void aFoldersProjectDecides(String properties, int status, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("Pair.cs"), HALF_BUILT);
        Files.writeString(
                folder.resolve("App.csproj"), "<Project><PropertyGroup>" + properties + "</PropertyGroup></Project>");
        assertThat(Cli.run("check", folder).status()).isEqualTo(status);
        assertThat(Cli.run("check", "--langversion", "10", folder).status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public class D { public int[] Items = [1]; }
            public class D { public int M(int x) => new Span<int>(ref x).Length; }
            public class D { public void M(Lock gate) { lock (gate) { } } }
            public static class D { public static int N(this Span<int> s) => new int[1].N(); }
            """)
    void anythingNewerBringsTheNewestRules(String newer) {
        assertThat(Cli.runSource(HALF_BUILT + RETURNS_OUT + newer, "check").out())
                .contains("error CS9075")
                .doesNotContain("CS0171");
    }

    @Test
    void anErrorThatTheNewestRulesLiftSaysSo() {
        String source =
                "public class C { public async Task M(int[] a) { ref int r = ref a[0]; r++; await Task.Yield(); } }";
        assertThat(Cli.runSource(source, "check").out())
                .contains("error CS8177", "C# 14 (--langversion 14) allows this line");
        assertThat(Cli.runSource("int x; x++;", "check").out())
                .contains("CS0165")
                .doesNotContain("--langversion");
    }

    @Test
    void codeThatTheNewestRulesRejectGetsANoteAndPasses() {
        Cli.Result result = Cli.runSource(RETURNS_OUT, "check");
        assertThat(result.status()).isZero();
        assertThat(result.out()).contains("Program.cs(1,66): info VS2001", "--langversion 14", "CS9075");
    }

    @Test
    void optionalAndNamedArgumentsInAnExpressionTreeAreNewerCode(@TempDir Path folder) throws IOException {
        Path program = Files.writeString(folder.resolve("Trees.cs"), """
                System.Linq.Expressions.Expression<Func<bool>> tree = () => Limits.Test();
                tree = () => Limits.Test(limit: 2);
                static class Limits { public static bool Test(int limit = 1) => limit > 0; }
                """);
        assertThat(Cli.run("check", program).status()).isZero();
        assertThat(Cli.run("check", "--langversion", "10", program).out())
                .containsSubsequence("(1,61): error CS0854", "(2,14): error CS0853");
    }
}
