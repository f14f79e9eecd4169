package varsharp.flow;

import java.util.List;
import varsharp.api.Diagnostic;
import varsharp.api.SourceFile;
import varsharp.compiler.Compilation;
import varsharp.compiler.CompilerOptions;

/** Compiles C# text for a test. */
final class Checked {
    private Checked() {}

    static List<Diagnostic> diagnostics(String source) {
        CompilerOptions options = new CompilerOptions(CompilerOptions.DEFAULT_LANGUAGE_VERSION, false);
        return Compilation.of(List.of(new SourceFile("Program.cs", source)), options)
                .diagnostics();
    }

    /** Each diagnostic as {@code line:column CODE}. */
    static List<String> places(String source) {
        return diagnostics(source).stream()
                .map(found -> found.span().line() + ":" + found.span().column() + " " + found.code())
                .toList();
    }
}
