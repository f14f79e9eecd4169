package varsharp.syntax;

import java.util.List;
import varsharp.api.Span;

/** A type parameter. Its variance is null, IN or OUT, and its span starts at that keyword. */
public record TypeParameter(Span span, List<Attribute> attributes, Modifier variance, Identifier name)
        implements Syntax {}
