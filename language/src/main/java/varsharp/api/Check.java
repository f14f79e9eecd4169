package varsharp.api;

import java.util.List;

/**
 * The compiler's verdict on a program.
 *
 * @param diagnostics errors and warnings, in order of file and position
 * @param explanation null unless it was asked for
 */
public record Check(List<SourceFile> sources, List<Diagnostic> diagnostics, Explanation explanation) {
    public List<Diagnostic> errors() {
        return diagnostics.stream().filter(Diagnostic::isError).toList();
    }

    public boolean hasErrors() {
        return !errors().isEmpty();
    }

    /** Whether the program uses something that varsharp does not support. That counts as an error too. */
    public boolean hasUnsupported() {
        return diagnostics.stream().anyMatch(Diagnostic::isUnsupported);
    }
}
