package varsharp.resolution;

import java.util.ArrayList;
import java.util.List;
import varsharp.resolution.Conversion.Kind;
import varsharp.symbols.ArrayType;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;

/** The conversions between two types that need no user-defined operator, except inside a tuple. */
final class PredefinedConversions {
    private final Conversions conversions;

    PredefinedConversions(Conversions conversions) {
        this.conversions = conversions;
    }

    Conversion implicit(TypeSymbol from, TypeSymbol to) {
        if (from.isVoid() && !to.isError()) {
            return Conversion.NONE;
        }
        if (from.isError() || to.isError() || from.isSameAs(to)) {
            return Conversion.IDENTITY;
        }
        if (from.special().isSimple() && to.special().isSimple()) {
            return Numerics.widens(from.special(), to.special()) ? Conversion.implicit(Kind.NUMERIC) : Conversion.NONE;
        }
        if (to.isNullable()) {
            boolean wraps = from.isValueType()
                    && implicit(from.stripNullable(), to.stripNullable()).exists();
            return wraps ? Conversion.implicit(Kind.NULLABLE) : Conversion.NONE;
        }
        if (to.isStruct() || to.isEnum()) {
            return tuplesConvert(from, to, false) ? Conversion.implicit(Kind.TUPLE) : Conversion.NONE;
        }
        if (from.isRefLike()
                || (from.isNullable() && !to.isReferenceType())
                || !from.stripNullable().isSubtypeOf(to)) {
            return Conversion.NONE;
        }
        return Conversion.implicit(from.isReferenceType() ? Kind.REFERENCE : Kind.BOXING);
    }

    /** The conversions that only a cast may use. */
    Conversion explicitOnly(TypeSymbol from, TypeSymbol to) {
        if (from.isVoid() || to.isVoid() || from.isRefLike() || to.isRefLike()) {
            return Conversion.NONE;
        }
        if (from.isValueType() && to.isValueType()) {
            Kind kind = betweenValues(from.stripNullable(), to.stripNullable());
            if (kind != Kind.NONE) {
                return Conversion.explicit(from.isNullable() || to.isNullable() ? Kind.NULLABLE : kind);
            }
        }
        if (from instanceof TypeParameter || to.stripNullable() instanceof TypeParameter) {
            return withTypeParameter(from, to.stripNullable());
        }
        if (from.isReferenceType() && to.isValueType()) {
            return unboxes(from, to.stripNullable()) ? Conversion.explicit(Kind.UNBOXING) : Conversion.NONE;
        }
        return mayBeSameObject(from, to) ? Conversion.explicit(Kind.REFERENCE) : Conversion.NONE;
    }

    private Kind betweenValues(TypeSymbol from, TypeSymbol to) {
        if (from.isSameAs(to)) {
            return Kind.IDENTITY;
        }
        if (from.stripEnum().special().isNumeric() && to.stripEnum().special().isNumeric()) {
            return from.isEnum() || to.isEnum() ? Kind.ENUM : Kind.NUMERIC;
        }
        return tuplesConvert(from, to, true) ? Kind.TUPLE : Kind.NONE;
    }

    private boolean tuplesConvert(TypeSymbol from, TypeSymbol to, boolean cast) {
        List<TypeSymbol> sources = TypeShapes.tupleTypes(from);
        if (sources == null) {
            return false;
        }
        List<Operand> elements = new ArrayList<>();
        for (TypeSymbol source : sources) {
            elements.add(Operand.of(source));
        }
        return conversions.elementsConvert(elements, to, cast);
    }

    private static Conversion withTypeParameter(TypeSymbol from, TypeSymbol to) {
        boolean exists = to instanceof TypeParameter ? from.isInterface() || to.isSubtypeOf(from) : to.isInterface();
        if (!exists) {
            return Conversion.NONE;
        }
        if (!to.isReferenceType()) {
            return Conversion.explicit(Kind.UNBOXING);
        }
        return Conversion.explicit(from.isReferenceType() ? Kind.REFERENCE : Kind.BOXING);
    }

    private static boolean unboxes(TypeSymbol from, TypeSymbol to) {
        return to.isSubtypeOf(from) || (from.isInterface() && implementsVariantOf(to, from));
    }

    /** Whether an identity or reference conversion, implicit or explicit, leads from one type to the other. */
    static boolean mayBeSameObject(TypeSymbol from, TypeSymbol to) {
        if (from.isSameAs(to)) {
            return true;
        }
        if (!from.isReferenceType() || !to.isReferenceType()) {
            return false;
        }
        if (from.isSubtypeOf(to) || to.isSubtypeOf(from)) {
            return true;
        }
        if (from instanceof ArrayType array) {
            return arrayMayBe(array, to);
        }
        if (to instanceof ArrayType array) {
            return arrayMayBe(array, from);
        }
        if (from.isInterface() || to.isInterface()) {
            TypeSymbol other = from.isInterface() ? to : from;
            return !(other instanceof NamedType named && named.isSealed())
                    || implementsVariantOf(other, other == to ? from : to);
        }
        return from.isDelegate() && mayVary(from, to);
    }

    private static boolean arrayMayBe(ArrayType array, TypeSymbol other) {
        if (other instanceof ArrayType second) {
            return array.rank() == second.rank() && mayBeSameObject(array.elementType(), second.elementType());
        }
        TypeSymbol element = TypeShapes.arrayInterfaceElement(other);
        return array.rank() == 1 && element != null && mayBeSameObject(array.elementType(), element);
    }

    private static boolean implementsVariantOf(TypeSymbol type, TypeSymbol wanted) {
        for (NamedType implemented : type.allInterfaces()) {
            if (wanted.isSubtypeOf(implemented) && mayVary(implemented, wanted)) {
                return true;
            }
        }
        return false;
    }

    private static boolean mayVary(TypeSymbol from, TypeSymbol to) {
        if (!(from instanceof NamedType source && to instanceof NamedType target)
                || source.definition() != target.definition()) {
            return false;
        }
        for (int i = 0; i < source.arity(); i++) {
            TypeSymbol first = source.typeArguments().get(i);
            TypeSymbol second = target.typeArguments().get(i);
            boolean allowed = switch (source.typeParameters().get(i).variance()) {
                case INVARIANT -> false;
                case OUT -> mayBeSameObject(first, second);
                case IN -> first.isReferenceType() && second.isReferenceType();
            };
            if (!allowed && !first.isSameAs(second)) {
                return false;
            }
        }
        return true;
    }
}
