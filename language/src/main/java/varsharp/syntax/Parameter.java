package varsharp.syntax;

import java.util.List;
import varsharp.api.Span;

/** A parameter. The default value may be null, and so may the type of a lambda's parameter. */
public record Parameter(
        Span span, List<Attribute> attributes, Modifiers modifiers, TypeSyntax type, Identifier name, Expr defaultValue)
        implements Syntax {}
