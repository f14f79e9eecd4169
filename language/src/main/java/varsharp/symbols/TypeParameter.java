package varsharp.symbols;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import varsharp.api.Span;

/** A type parameter of a type, method or local function. Its constraints never lead back to itself. */
public final class TypeParameter extends TypeSymbol {
    private final TypeTable table;
    private final String name;
    private final Span span;
    private final Variance variance;
    private final Supplier<Constraints> constraints;

    public TypeParameter(
            TypeTable table, String name, Span span, Variance variance, Supplier<Constraints> constraints) {
        this.table = table;
        this.name = name;
        this.span = span;
        this.variance = variance;
        this.constraints = constraints;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Span span() {
        return span;
    }

    public Variance variance() {
        return variance;
    }

    public Constraints constraints() {
        return constraints.get();
    }

    /** Whether {@code new T()} is allowed. */
    public boolean isConstructible() {
        return constraints().constructor() || isValueType();
    }

    /** Whether {@code other} is among the constraints, directly or through further type parameters. */
    public boolean dependsOn(TypeParameter other) {
        return allBounds().contains(other);
    }

    /** The constraint types of this type parameter and of those that it depends on. */
    private Set<TypeSymbol> allBounds() {
        Set<TypeSymbol> bounds = new LinkedHashSet<>();
        addBounds(bounds);
        return bounds;
    }

    private void addBounds(Set<TypeSymbol> bounds) {
        for (TypeSymbol bound : constraints().types()) {
            if (bounds.add(bound) && bound instanceof TypeParameter parameter) {
                parameter.addBounds(bounds);
            }
        }
    }

    @Override
    public boolean isReferenceType() {
        if (constraints().referenceType()) {
            return true;
        }
        NamedType base = baseType();
        return base.isReferenceType()
                && !base.is(SpecialType.OBJECT)
                && !base.is(SpecialType.VALUE_TYPE)
                && !base.is(SpecialType.ENUM);
    }

    @Override
    public boolean isValueType() {
        return constraints().valueType();
    }

    /** One that may stand for a ref struct has all the limits of one. */
    @Override
    public boolean isRefLike() {
        return constraints().allowsRefStruct();
    }

    @Override
    public NamedType baseType() {
        NamedType best = table.special(isValueType() ? SpecialType.VALUE_TYPE : SpecialType.OBJECT);
        for (TypeSymbol bound : allBounds()) {
            if (!(bound instanceof TypeParameter)) {
                NamedType candidate = bound instanceof NamedType named && named.isClass() ? named : bound.baseType();
                best = candidate != null && candidate.derivesFrom(best) ? candidate : best;
            }
        }
        return best;
    }

    @Override
    public List<NamedType> allInterfaces() {
        Set<NamedType> found = new LinkedHashSet<>();
        for (TypeSymbol bound : allBounds()) {
            if (bound instanceof NamedType named && named.isInterface()) {
                found.add(named);
            }
            if (!(bound instanceof TypeParameter)) {
                found.addAll(bound.allInterfaces());
            }
        }
        return List.copyOf(found);
    }

    @Override
    public boolean isOpen() {
        return true;
    }
}
