package varsharp.binding.context;

import java.util.HashMap;
import java.util.Map;
import varsharp.symbols.ArrayType;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.SyntaxLimits;

/** Limits on what a few lines can double again and again: constant strings, and types made of other types. */
public final class SizeLimits {
    public static final int CONSTANT_LENGTH = SyntaxLimits.SOURCE_LENGTH;
    static final int TYPE_PARTS = 100_000;

    /** A struct that holds ever larger constructions of itself is an error of its own, and is not followed for ever. */
    private static final int MAX_DEPTH = 64;

    private final Map<TypeSymbol, Integer> parts = new HashMap<>();

    boolean isTooLarge(TypeSymbol type) {
        return partsOf(type, 0) > TYPE_PARTS;
    }

    /** How many types it takes to write the type out, or how many fields a value of it holds, whichever is more. */
    private int partsOf(TypeSymbol type, int depth) {
        if (type instanceof ArrayType array) {
            return partsOf(array.elementType(), depth);
        }
        if (!(type instanceof NamedType named) || (named.isLibrary() && named.isDefinition()) || depth > MAX_DEPTH) {
            return 1;
        }
        Integer known = parts.putIfAbsent(type, 1);
        if (known != null) {
            return known;
        }
        int written = 1;
        for (TypeSymbol argument : named.allTypeArguments()) {
            written = plus(written, partsOf(argument, depth + 1));
        }
        int held = 1;
        if (named.isStruct() && !named.isLibrary() && parts.size() < TYPE_PARTS) {
            for (FieldSymbol field : named.instanceFields()) {
                held = plus(held, field.type().isValueType() ? partsOf(field.type(), depth + 1) : 1);
            }
        }
        parts.put(type, Math.max(written, held));
        return parts.get(type);
    }

    private static int plus(int first, int second) {
        return Math.min(first + second, TYPE_PARTS + 1);
    }
}
