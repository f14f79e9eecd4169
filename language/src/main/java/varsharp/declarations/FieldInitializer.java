package varsharp.declarations;

import varsharp.lookup.Scope;
import varsharp.symbols.FieldSymbol;
import varsharp.syntax.Expr;

/** The initial value of a field, or of the storage behind a property or event. */
public record FieldInitializer(FieldSymbol field, Expr value, Scope scope) {}
