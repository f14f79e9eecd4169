package varsharp.symbols;

/** The conversions that change no bits: identity, reference and boxing conversions between erased types. */
final class Subtyping {
    /** Expansive generic interfaces can send a variance check round for ever. */
    private static final int MAX_DEPTH = 16;

    private Subtyping() {}

    static boolean isSubtype(TypeSymbol type, TypeSymbol target) {
        return isSubtype(type, target, 0);
    }

    private static boolean isSubtype(TypeSymbol type, TypeSymbol target, int depth) {
        if (type == target) {
            return true;
        }
        if (type instanceof PseudoType || depth > MAX_DEPTH) {
            return false;
        }
        return switch (target) {
            case PseudoType _ -> false;
            case TypeParameter wanted -> type instanceof TypeParameter parameter && parameter.dependsOn(wanted);
            case ArrayType wanted ->
                type instanceof ArrayType array
                        && array.rank() == wanted.rank()
                        && isReferenceSubtype(array.elementType(), wanted.elementType(), depth);
            case NamedType wanted ->
                wanted.is(SpecialType.OBJECT)
                        || varies(type, wanted, depth)
                        || (wanted.isInterface() ? implementsInterface(type, wanted, depth) : type.derivesFrom(wanted));
        };
    }

    private static boolean implementsInterface(TypeSymbol type, NamedType wanted, int depth) {
        for (NamedType implemented : type.interfacesLike(wanted)) {
            if (varies(implemented.erased(), wanted, depth)) {
                return true;
            }
            if (type instanceof ArrayType array
                    && implemented.definition() == wanted.definition()
                    && isReferenceSubtype(
                            array.elementType(), wanted.typeArguments().getFirst(), depth)) {
                return true;
            }
        }
        return false;
    }

    /** Whether both are constructions of one type whose arguments differ only as its variance allows. */
    static boolean varies(TypeSymbol type, NamedType wanted, int depth) {
        if (!(type instanceof NamedType named)
                || named.definition() != wanted.definition()
                || named.containingType() != wanted.containingType()) {
            return false;
        }
        for (int i = 0; i < named.arity(); i++) {
            TypeSymbol from = named.typeArguments().get(i);
            TypeSymbol to = wanted.typeArguments().get(i);
            boolean allowed = switch (named.typeParameters().get(i).variance()) {
                case INVARIANT -> from == to;
                case OUT -> isReferenceSubtype(from, to, depth);
                case IN -> isReferenceSubtype(to, from, depth);
            };
            if (!allowed) {
                return false;
            }
        }
        return true;
    }

    private static boolean isReferenceSubtype(TypeSymbol type, TypeSymbol target, int depth) {
        return type == target || (type.isReferenceType() && isSubtype(type, target, depth + 1));
    }
}
