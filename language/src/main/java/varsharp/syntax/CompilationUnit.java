package varsharp.syntax;

import java.util.List;
import varsharp.source.SourceFile;
import varsharp.source.Span;

/**
 * One parsed file.
 *
 * @param members its namespaces and types
 * @param topLevel its top-level statements as one block, or null if it has none
 */
public record CompilationUnit(
        Span span,
        List<UsingDirective> usings,
        List<Attribute> attributes,
        List<Member> members,
        Body topLevel,
        Directives directives)
        implements Syntax {
    public SourceFile file() {
        return span.file();
    }
}
