package varsharp.compiler;

import java.util.List;
import varsharp.api.Diagnostic;
import varsharp.api.SourceFile;

/** Compiles C# text for a test. */
final class Compiled {
    private Compiled() {}

    /** The codes of the errors, in order. */
    static List<String> errors(String source) {
        CompilerOptions options = new CompilerOptions(CompilerOptions.DEFAULT_LANGUAGE_VERSION, false);
        return Compilation.of(List.of(new SourceFile("Program.cs", source)), options).diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::code)
                .toList();
    }
}
