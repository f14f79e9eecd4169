package varsharp.syntax;

import java.util.List;
import varsharp.api.SourceFile;
import varsharp.api.Span;

/**
 * One parsed file.
 *
 * @param members its namespaces and types
 * @param topLevel its top-level statements as one block, or null if it has none
 * @param features where it uses something newer than C# 10
 */
public record CompilationUnit(
        Span span,
        List<UsingDirective> usings,
        List<Attribute> attributes,
        List<Member> members,
        Body topLevel,
        Directives directives,
        List<Feature.Use> features)
        implements Syntax {
    public SourceFile file() {
        return span.file();
    }

    /** The first place that is newer than C# 10, or null. */
    public Span newerSyntax() {
        Span first = null;
        for (Feature.Use use : features) {
            if (first == null || use.span().start() < first.start()) {
                first = use.span();
            }
        }
        return first;
    }
}
