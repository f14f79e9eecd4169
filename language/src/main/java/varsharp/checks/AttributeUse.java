package varsharp.checks;

import java.util.List;
import varsharp.lookup.Scope;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.syntax.Attribute;

/**
 * An attribute whose class is known, and whose arguments are yet to be bound.
 *
 * @param parameters those that {@code nameof} may name in the arguments
 */
public record AttributeUse(Attribute syntax, NamedType type, Scope scope, List<ParameterSymbol> parameters) {}
