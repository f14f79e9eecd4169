package varsharp.syntax;

import varsharp.api.Span;

/** {@code global using static Target;} or {@code using Alias = Target;}. The alias may be null. */
public record UsingDirective(Span span, boolean isGlobal, boolean isStatic, Identifier alias, TypeSyntax target)
        implements Syntax {}
