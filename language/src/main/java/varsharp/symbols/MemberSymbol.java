package varsharp.symbols;

import java.util.List;
import java.util.function.IntSupplier;
import varsharp.api.Span;

/** A field, method, property or event: a definition, or its image in a constructed type. */
public abstract sealed class MemberSymbol implements Symbol
        permits FieldSymbol, MethodSymbol, PropertySymbol, EventSymbol {
    private final MemberHeader header;
    private final NamedType containingType;
    private IntSupplier priority;

    MemberSymbol(MemberHeader header, NamedType containingType) {
        this.header = header;
        this.containingType = containingType;
    }

    final MemberHeader header() {
        return header;
    }

    /** The member as declared, before any substitution. */
    public abstract MemberSymbol definition();

    /** The type of a field, property or event, or the return type of a method. */
    public abstract TypeSymbol type();

    /** This member's definition as seen in {@code type}, a construction of the type that declares it. */
    public abstract MemberSymbol asMemberOf(NamedType type);

    abstract MemberSymbol copyInto(NamedType type);

    /** This static virtual member of an interface, as {@code T.Member} names it: what {@code T} has for it is what runs. */
    public abstract MemberSymbol through(TypeSymbol dispatchType);

    /** Records this definition's {@code [OverloadResolutionPriority]}. */
    public final void setPriority(IntSupplier value) {
        priority = value;
    }

    /** Among the overloads of one type that apply, only those of the highest priority are compared. */
    public final int priority() {
        IntSupplier declared = definition().priority;
        return declared == null ? 0 : declared.getAsInt();
    }

    /** The field that holds this member's value, or null if it takes no storage. */
    public FieldSymbol storage() {
        return null;
    }

    /** The parameters of a method or indexer. */
    public List<ParameterSymbol> parameters() {
        return List.of();
    }

    /** The type parameters of a generic method. */
    public List<TypeParameter> typeParameters() {
        return List.of();
    }

    /** The accessors of a property or event. */
    public List<MethodSymbol> accessors() {
        return List.of();
    }

    /** The substitution that takes the definition to this member. */
    public TypeMap typeMap() {
        return containingType.typeMap();
    }

    @Override
    public final String name() {
        return header.name();
    }

    @Override
    public final Span span() {
        return header.span();
    }

    public final NamedType containingType() {
        return containingType;
    }

    public final Accessibility accessibility() {
        return header.accessibility();
    }

    public final boolean has(Trait trait) {
        return header.traits().contains(trait);
    }

    /** Constants and enum members are static too. */
    public final boolean isStatic() {
        return has(Trait.STATIC);
    }

    /** Interface members without a body are abstract too. */
    public final boolean isAbstract() {
        return has(Trait.ABSTRACT);
    }

    public final boolean isOverride() {
        return has(Trait.OVERRIDE);
    }

    public final boolean isSealed() {
        return has(Trait.SEALED);
    }

    /** Whether a use dispatches on the receiver's run-time type: virtual, abstract or override. */
    public final boolean isVirtual() {
        return has(Trait.VIRTUAL) || isAbstract() || isOverride();
    }

    public final boolean isExtern() {
        return has(Trait.EXTERN);
    }

    public final boolean isRequired() {
        return has(Trait.REQUIRED);
    }

    public final boolean isSynthesized() {
        return has(Trait.SYNTHESIZED);
    }

    public final boolean isLibrary() {
        return containingType.isLibrary();
    }

    public final boolean isExplicitImplementation() {
        return header.explicitInterface() != null;
    }

    /** The interface named in an explicit implementation, or null. */
    public final TypeSymbol explicitInterface() {
        return isExplicitImplementation()
                ? typeMap().substitute(header.explicitInterface().get())
                : null;
    }

    /** Such as {@code Account.Deposit(decimal)}. */
    @Override
    public final String displayName() {
        return TypeNames.display(this);
    }

    @Override
    public final String toString() {
        return displayName();
    }
}
