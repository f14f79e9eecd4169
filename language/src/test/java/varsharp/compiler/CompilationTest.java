package varsharp.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import varsharp.api.Diagnostic;
import varsharp.api.SourceFile;

class CompilationTest {
    private static List<String> codes(String source) {
        CompilerOptions options = new CompilerOptions(CompilerOptions.DEFAULT_LANGUAGE_VERSION, true);
        return Compilation.of(List.of(new SourceFile("Program.cs", source)), options).diagnostics().stream()
                .map(Diagnostic::code)
                .toList();
    }

    @Test
    void usesOfARefusedBaseClassAreNotMistakes() {
        assertThat(codes("new Client().Dispose(); class Client : System.Net.WebClient { }"))
                .containsExactly("VS1005");
    }

    @Test
    void usesOfAMisspelledMemberStillAre() {
        assertThat(codes("new Client().Dispose(); class Client { }")).containsExactly("CS1061");
    }
}
