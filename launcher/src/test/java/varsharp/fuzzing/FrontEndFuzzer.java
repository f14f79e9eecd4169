package varsharp.fuzzing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import varsharp.api.Diagnostic;
import varsharp.api.SourceEncodingException;
import varsharp.api.SourceFile;
import varsharp.api.Span;
import varsharp.compiler.Compilation;
import varsharp.compiler.CompilerOptions;
import varsharp.source.SourceDecoder;

/** The target for Jazzer: any bytes must end in diagnostics that point into the file. */
public final class FrontEndFuzzer {
    private FrontEndFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            check(SourceDecoder.decode("fuzz.cs", input));
        } catch (SourceEncodingException e) {
            assertThat(e).hasMessageContaining("--encoding");
        }
    }

    static Compilation check(SourceFile file) {
        Compilation compilation =
                Compilation.of(List.of(file), new CompilerOptions(CompilerOptions.DEFAULT_LANGUAGE_VERSION, false));
        for (Diagnostic diagnostic : compilation.diagnostics()) {
            Span span = diagnostic.span();
            if (span != null) {
                assertThat(span.file()).as("the file of %s", diagnostic).isSameAs(file);
                assertThat(List.of(0, span.start(), span.end(), file.text().length()))
                        .as("the span of %s", diagnostic)
                        .isSorted();
            }
        }
        compilation.explain();
        return compilation;
    }
}
