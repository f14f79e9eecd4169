package varsharp.resolution;

import varsharp.symbols.ArrayType;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VersionRule;

/** The conversions to spans that belong to the language: from an inline array, and from C# 14 those of the library too. */
final class SpanConversions {
    private final boolean firstClass;

    SpanConversions(int languageVersion) {
        this.firstClass = VersionRule.SPAN_CONVERSIONS.holdsIn(languageVersion);
    }

    boolean isFirstClass() {
        return firstClass;
    }

    static boolean isReadOnlySpan(TypeSymbol type) {
        return TypeShapes.argumentOf(type, "System.ReadOnlySpan") != null;
    }

    /** The element of a one-dimensional array or a span, if the language itself converts it to this span; or null. */
    TypeSymbol sourceElement(TypeSymbol from, TypeSymbol to) {
        if (!firstClass || TypeShapes.spanElement(to) == null) {
            return null;
        }
        if (from instanceof ArrayType array) {
            return array.rank() == 1 ? array.elementType() : null;
        }
        return isReadOnlySpan(to) ? TypeShapes.spanElement(from) : null;
    }

    boolean implicit(TypeSymbol from, TypeSymbol to) {
        TypeSymbol wanted = TypeShapes.spanElement(to);
        if (firstClass && from.is(SpecialType.STRING)) {
            return isReadOnlySpan(to) && wanted.is(SpecialType.CHAR);
        }
        TypeSymbol given = sourceElement(from, to);
        return given != null
                && (given.isSameAs(wanted)
                        || (isReadOnlySpan(to) && given.isReferenceType() && given.isSubtypeOf(wanted)));
    }

    boolean explicit(TypeSymbol from, TypeSymbol to) {
        TypeSymbol given = from instanceof ArrayType ? sourceElement(from, to) : null;
        return given != null && PredefinedConversions.mayBeSameObject(given, TypeShapes.spanElement(to));
    }

    static boolean fromInlineArray(TypeSymbol from, TypeSymbol to) {
        return to.isRefLike()
                && from instanceof NamedType array
                && array.inlineLength() > 0
                && array.instanceFields().getFirst().type().isSameAs(TypeShapes.spanElement(to));
    }
}
