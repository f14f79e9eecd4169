package varsharp.binding.context;

import varsharp.bound.Expr;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;

/** What stands before the name of a member. */
public sealed interface Receiver {
    /** {@code Type.Member}. */
    record OfType(TypeSymbol type) implements Receiver {}

    /** {@code value.Member} or {@code base.Member}. */
    record OfValue(Expr value, boolean viaBase) implements Receiver {}

    /** A name that is the type for a static member, and the value for an instance member. */
    record Either(Term.TypeOrValue name) implements Receiver {}

    /** A simple name, found in an enclosing type; the owner is null if it was found elsewhere. */
    record Implicit(NamedType owner) implements Receiver {}

    default boolean viaBase() {
        return false;
    }

    /** The type of the value before the dot, or null if none is written. */
    default TypeSymbol valueType() {
        return switch (this) {
            case OfValue of -> of.viaBase() ? null : of.value().type();
            case Either either -> either.name().named();
            case OfType _, Implicit _ -> null;
        };
    }
}
