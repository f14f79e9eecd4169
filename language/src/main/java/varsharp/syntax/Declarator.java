package varsharp.syntax;

import varsharp.api.Span;

/** One variable of a field, event or local declaration. The initializer may be null. */
public record Declarator(Span span, Identifier name, Expr initializer) implements Syntax {}
