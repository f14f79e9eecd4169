package varsharp.syntax;

import java.util.List;
import varsharp.api.Span;

/** {@code [target: Name(arguments)]}. The target may be null; {@code Property = 1} is an Assignment argument. */
public record Attribute(Span span, Identifier target, TypeSyntax name, List<Argument> arguments) implements Syntax {}
