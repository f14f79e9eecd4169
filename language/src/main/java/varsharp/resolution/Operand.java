package varsharp.resolution;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import varsharp.symbols.Constant;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeSymbol;

/** What resolution needs to know of an expression that has not yet been converted to a type. */
public sealed interface Operand {
    /** The expression's own type, or null if it has none. */
    default TypeSymbol type() {
        return null;
    }

    static Operand of(TypeSymbol type) {
        return new Typed(type, null);
    }

    /** An ordinary expression. The constant is null unless it is a constant expression. */
    record Typed(TypeSymbol type, Constant constant) implements Operand {}

    /** The typeless forms that have no parts. */
    enum Bare implements Operand {
        NULL,
        DEFAULT,
        THROW,
        /** {@code new(...)}. */
        NEW,
        /** {@code out var x} or {@code out _}. */
        OUT_VARIABLE
    }

    /** A tuple literal. The type is null unless every element has one. */
    record Tuple(TypeSymbol type, List<Operand> elements) implements Operand {}

    /** A switch expression, or a conditional without a type. The type is null if the arms have no common one. */
    record Choice(TypeSymbol type, List<Operand> arms) implements Operand {}

    /**
     * A collection expression. A spread is given as a value of its element type.
     *
     * @param canMake whether a collection type has the constructor and the {@code Add} that the expression needs
     */
    record Collection(List<Operand> elements, Predicate<TypeSymbol> canMake) implements Operand {}

    /** An interpolated string, which also converts to {@code FormattableString} , {@code IFormattable} and handlers. */
    record Interpolated(TypeSymbol type, boolean isConstant) implements Operand {}

    /**
     * The accessible methods of one name.
     *
     * @param typeArguments as written; empty if there are none
     * @param receiver the type of the value before the dot, or null if there is no such value
     * @param extensions the extension methods of that name, scope by scope from the innermost
     * @param statics null unless a type can be what stands before the dot
     */
    record MethodGroup(
            List<MethodSymbol> methods,
            List<TypeSymbol> typeArguments,
            TypeSymbol receiver,
            Supplier<List<List<MethodSymbol>>> extensions,
            StaticExtensions statics)
            implements Operand {}

    /** A lambda or anonymous method. Its trial bindings report nothing, and are asked for repeatedly: cache them. */
    non-sealed interface Lambda extends Operand {
        /** One for each parameter; null for {@code delegate { }}, which has no parameter list. */
        List<RefKind> refKinds();

        /** Null unless the types are written. An empty list for {@code () => ...}. */
        List<TypeSymbol> parameterTypes();

        boolean isAsync();

        /**
         * What the body returns when its parameters have these types, before any conversion: an operand for each
         * {@code return} with a value, or the expression body, which may have the type void.
         */
        List<Operand> returns(List<TypeSymbol> parameterTypes);

        /** Whether the body is free of errors as that of the delegate type, whose parameters are known to fit. */
        boolean fits(NamedType delegate);

        /** The delegate type that it has when converted to {@code object} or {@code Delegate}, or null. */
        TypeSymbol naturalType();
    }
}
