package varsharp.resolution;

import varsharp.symbols.MethodSymbol;
import varsharp.symbols.TypeSymbol;

/**
 * How an operand becomes a value of a type.
 *
 * @param method the user-defined operator, or the method chosen from a group; otherwise null
 * @param from for a user-defined conversion, the type to which the operand is converted first
 * @param to for a user-defined conversion, the type of the call, which is then converted to the target
 * @param lifted whether {@code from} and {@code to} are nullable forms of the operator's types, so that null skips it
 */
public record Conversion(
        Kind kind, boolean isImplicit, MethodSymbol method, TypeSymbol from, TypeSymbol to, boolean lifted) {
    public static final Conversion NONE = explicit(Kind.NONE);
    public static final Conversion IDENTITY = implicit(Kind.IDENTITY);

    /** The families of conversions. */
    public enum Kind {
        NONE,
        IDENTITY,
        /** Also that of a constant to a narrower type that holds it. */
        NUMERIC,
        /** Also that of the constant zero. */
        ENUM,
        /** Wraps, unwraps or lifts a conversion between the underlying types, which may be a tuple conversion. */
        NULLABLE,
        REFERENCE,
        BOXING,
        UNBOXING,
        /** From a value of a tuple type, element by element. */
        TUPLE,
        USER_DEFINED,
        /** From an array, a string or a span to a span, from C# 14. */
        SPAN,
        /** From an inline array to a span of its elements. */
        INLINE_ARRAY,
        /** Several user-defined operators apply and none is the most specific. It exists, but using it is an error. */
        AMBIGUOUS,
        /** Any operand but a typed one takes the target as its type, which may be the nullable form of what it makes. */
        TARGET_TYPED,
        /** A lambda or method group takes its natural delegate type, then converts by reference. */
        NATURAL_DELEGATE
    }

    static Conversion implicit(Kind kind) {
        return new Conversion(kind, true, null, null, null, false);
    }

    static Conversion explicit(Kind kind) {
        return new Conversion(kind, false, null, null, null, false);
    }

    public boolean exists() {
        return kind != Kind.NONE;
    }
}
