package varsharp.resolution;

import java.util.List;
import varsharp.resolution.Conversion.Kind;
import varsharp.symbols.CollectionTypes;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;

/** Classifies the conversion of an expression or a type to a type. An error type converts to and from everything. */
public final class Conversions {
    private static final Conversion TARGET_TYPED = Conversion.implicit(Kind.TARGET_TYPED);

    private final Resolver resolver;
    private final TypeTable types;
    private final SpanConversions spans;
    private final PredefinedConversions predefined = new PredefinedConversions(this);

    Conversions(Resolver resolver, TypeTable types, SpanConversions spans) {
        this.spans = spans;
        this.resolver = resolver;
        this.types = types;
    }

    public Conversion implicit(TypeSymbol from, TypeSymbol to) {
        return implicit(Operand.of(from), to);
    }

    public Conversion implicit(Operand operand, TypeSymbol to) {
        Conversion conversion = builtIn(operand, to);
        if (!conversion.exists() && !isBetweenSpans(operand, to)) {
            conversion = new UserConversions(this, types, operand, to, false).find();
        }
        if (!conversion.exists() && operand instanceof Operand.Choice choice && allConvert(choice.arms(), to)) {
            return TARGET_TYPED;
        }
        return conversion;
    }

    public Conversion explicit(TypeSymbol from, TypeSymbol to) {
        return explicit(Operand.of(from), to);
    }

    /** The conversion that a cast performs, which may be an implicit one. */
    public Conversion explicit(Operand operand, TypeSymbol to) {
        Conversion implicit = builtIn(operand, to);
        if (implicit.exists()) {
            return implicit;
        }
        if (operand instanceof Operand.Tuple tuple && elementsConvert(tuple.elements(), to.stripNullable(), true)) {
            return Conversion.explicit(Kind.TARGET_TYPED);
        }
        Conversion conversion = operand.type() == null ? Conversion.NONE : predefined.explicitOnly(operand.type(), to);
        if (isBetweenSpans(operand, to)) {
            return spans.explicit(operand.type(), to) ? Conversion.explicit(Kind.SPAN) : Conversion.NONE;
        }
        if (!conversion.exists()) {
            conversion = new UserConversions(this, types, operand, to, true).find();
        }
        return conversion.exists() ? conversion : implicit(operand, to);
    }

    /** The implicit conversion between two types that needs no user-defined operator. */
    public Conversion standard(TypeSymbol from, TypeSymbol to) {
        Conversion conversion = predefined.implicit(from, to);
        return !conversion.exists() && to.isRefLike() && spans.implicit(from, to)
                ? Conversion.implicit(Kind.SPAN)
                : conversion;
    }

    /** Where the language has its own conversions, the library's operators are not looked at. */
    private boolean isBetweenSpans(Operand operand, TypeSymbol to) {
        return to.isRefLike() && operand.type() != null && spans.sourceElement(operand.type(), to) != null;
    }

    /** The implicit or explicit conversion between two types that needs no user-defined operator. */
    public Conversion predefinedExplicit(TypeSymbol from, TypeSymbol to) {
        Conversion implicit = standard(from, to);
        return implicit.exists() ? implicit : predefined.explicitOnly(from, to);
    }

    /** The delegate type itself, or the {@code D} of {@code Expression<D>}; otherwise null. */
    public NamedType delegateOf(TypeSymbol type) {
        return TypeShapes.delegateOf(type);
    }

    /** The implicit conversion of an expression that needs no user-defined operator. */
    Conversion builtIn(Operand operand, TypeSymbol to) {
        if (to.isError()) {
            return Conversion.IDENTITY;
        }
        return switch (operand) {
            case Operand.Typed typed -> fromTyped(typed, to);
            case Operand.Bare bare -> targetTypedIf(bare != Operand.Bare.NULL || TypeShapes.admitsNull(to));
            case Operand.Tuple tuple ->
                elementsConvert(tuple.elements(), to.stripNullable(), false) ? TARGET_TYPED : fromOwnType(tuple, to);
            case Operand.Choice choice -> fromOwnType(choice, to);
            case Operand.Interpolated text ->
                isFormattable(to) || TypeShapes.isHandler(to) ? TARGET_TYPED : fromOwnType(text, to);
            case Operand.Collection collection -> {
                TypeSymbol element = CollectionTypes.elementOf(to);
                yield targetTypedIf(element != null
                        && allConvert(collection.elements(), element)
                        && collection.canMake().test(to.stripNullable()));
            }
            case Operand.Lambda lambda -> fromLambda(lambda, to);
            case Operand.MethodGroup group -> fromMethodGroup(group, to);
        };
    }

    private static Conversion targetTypedIf(boolean converts) {
        return converts ? TARGET_TYPED : Conversion.NONE;
    }

    private Conversion fromOwnType(Operand operand, TypeSymbol to) {
        return operand.type() == null ? Conversion.NONE : standard(operand.type(), to);
    }

    private Conversion fromTyped(Operand.Typed operand, TypeSymbol to) {
        if (SpanConversions.fromInlineArray(operand.type(), to)) {
            return Conversion.implicit(Kind.INLINE_ARRAY);
        }
        Conversion conversion = standard(operand.type(), to);
        SpecialType from = operand.type().special();
        if (conversion.exists() || operand.constant() == null || !from.isNumeric()) {
            return conversion;
        }
        TypeSymbol underlying = to.stripNullable();
        if (Numerics.constantFits(operand.constant(), from, underlying.special())) {
            return Conversion.implicit(to.isNullable() ? Kind.NULLABLE : Kind.NUMERIC);
        }
        if (underlying.isEnum()
                && from != SpecialType.CHAR
                && Numerics.isZero(operand.constant().value())) {
            return Conversion.implicit(to.isNullable() ? Kind.NULLABLE : Kind.ENUM);
        }
        return conversion;
    }

    private static boolean isFormattable(TypeSymbol type) {
        return type instanceof NamedType named
                && (named.isLibraryType("System.FormattableString", 0)
                        || named.isLibraryType("System.IFormattable", 0));
    }

    private Conversion fromLambda(Operand.Lambda lambda, TypeSymbol to) {
        NamedType delegate = TypeShapes.delegateOf(to);
        if (delegate == null) {
            return holdsAnyDelegate(to) && lambda.naturalType() != null
                    ? Conversion.implicit(Kind.NATURAL_DELEGATE)
                    : Conversion.NONE;
        }
        return targetTypedIf(parametersFit(lambda, delegate.delegateInvoke()) && lambda.fits(delegate));
    }

    boolean parametersFit(Operand.Lambda lambda, MethodSymbol invoke) {
        List<RefKind> refKinds = lambda.refKinds();
        List<TypeSymbol> written = lambda.parameterTypes();
        if (refKinds != null && refKinds.size() != invoke.parameters().size()) {
            return false;
        }
        for (ParameterSymbol parameter : invoke.parameters()) {
            int i = parameter.ordinal();
            boolean fits = refKinds == null
                    ? parameter.refKind() != RefKind.OUT
                    : resolver.overloads().passesOn(parameter.refKind(), refKinds.get(i))
                            && (written == null
                                    || written.get(i).isError()
                                    || written.get(i).isSameAs(parameter.type()));
            if (!fits) {
                return false;
            }
        }
        return true;
    }

    private Conversion fromMethodGroup(Operand.MethodGroup group, TypeSymbol to) {
        if (!(to instanceof NamedType delegate && delegate.isDelegate())) {
            return holdsAnyDelegate(to) && resolver.inference().naturalType(group) != null
                    ? Conversion.implicit(Kind.NATURAL_DELEGATE)
                    : Conversion.NONE;
        }
        Overloads overloads = resolver.overloads();
        if (overloads.forDelegate(group, delegate) instanceof Overload.Chosen<MethodSymbol> chosen
                && overloads.returnCompatible(chosen.member(), delegate)) {
            return new Conversion(Kind.TARGET_TYPED, true, chosen.member(), null, null, false);
        }
        return Conversion.NONE;
    }

    private boolean holdsAnyDelegate(TypeSymbol type) {
        return types.special(SpecialType.MULTICAST_DELEGATE).isSubtypeOf(type);
    }

    private boolean allConvert(List<Operand> operands, TypeSymbol to) {
        for (Operand operand : operands) {
            if (!implicit(operand, to).exists()) {
                return false;
            }
        }
        return true;
    }

    /** Whether the target is a tuple with an element to which each operand converts. */
    boolean elementsConvert(List<Operand> elements, TypeSymbol to, boolean cast) {
        List<TypeSymbol> targets = TypeShapes.tupleTypes(to, elements.size());
        for (int i = 0; targets != null && i < targets.size(); i++) {
            Operand element = elements.get(i);
            if (!(cast ? explicit(element, targets.get(i)) : implicit(element, targets.get(i))).exists()) {
                return false;
            }
        }
        return targets != null;
    }
}
