package varsharp.runtime;

import varsharp.symbols.ArrayType;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;

/**
 * The array conversions that the runtime allows and the language does not: integers and enums of one size stand for
 * each other as elements, so an {@code int[]} is also a {@code uint[]} and an {@code IList<DayOfWeek>}.
 */
final class LikeArrays {
    private LikeArrays() {}

    static boolean converts(TypeSymbol type, TypeSymbol target) {
        if (!(type instanceof ArrayType array)) {
            return false;
        }
        if (target instanceof ArrayType wanted) {
            return array.rank() == wanted.rank() && areAlike(array.elementType(), wanted.elementType());
        }
        if (target instanceof NamedType wanted && wanted.arity() == 1) {
            for (NamedType implemented : array.allInterfaces()) {
                if (implemented.definition() == wanted.definition()) {
                    return areAlike(array.elementType(), wanted.typeArguments().getFirst());
                }
            }
        }
        return false;
    }

    private static boolean areAlike(TypeSymbol element, TypeSymbol wanted) {
        SpecialType signed = signedInteger(element);
        return signed == null ? converts(element, wanted) : signed == signedInteger(wanted);
    }

    /** Null unless the type is an integer or an enum. */
    private static SpecialType signedInteger(TypeSymbol type) {
        return switch (type.stripEnum().special()) {
            case SBYTE, BYTE -> SpecialType.SBYTE;
            case SHORT, USHORT -> SpecialType.SHORT;
            case INT, UINT -> SpecialType.INT;
            case LONG, ULONG -> SpecialType.LONG;
            default -> null;
        };
    }
}
