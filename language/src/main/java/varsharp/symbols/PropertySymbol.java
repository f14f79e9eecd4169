package varsharp.symbols;

import java.util.List;
import java.util.function.Supplier;

/** A property or an indexer. */
public final class PropertySymbol extends MemberSymbol {
    public static final String INDEXER_NAME = "this[]";

    private final PropertySymbol definition;
    private final Supplier<Signature> declaredSignature;
    private final MethodSymbol getter;
    private final MethodSymbol setter;
    private final FieldSymbol backingField;
    private Signature signature;

    private PropertySymbol(
            MemberHeader header,
            Supplier<Signature> signature,
            MethodSymbol getter,
            MethodSymbol setter,
            FieldSymbol backingField) {
        super(header, header.containingType());
        this.definition = this;
        this.declaredSignature = signature;
        this.getter = getter;
        this.setter = setter;
        this.backingField = backingField;
    }

    private PropertySymbol(PropertySymbol definition, NamedType owner) {
        super(definition.header(), owner);
        this.definition = definition;
        this.declaredSignature = null;
        this.getter = definition.getter == null ? null : definition.getter.asMemberOf(owner);
        this.setter = definition.setter == null ? null : definition.setter.asMemberOf(owner);
        this.backingField = definition.backingField == null ? null : definition.backingField.asMemberOf(owner);
    }

    private PropertySymbol(PropertySymbol named, TypeSymbol dispatchType) {
        super(named.header(), named.containingType());
        this.definition = named.definition;
        this.declaredSignature = null;
        this.signature = named.signature();
        this.getter = named.getter == null ? null : named.getter.through(dispatchType);
        this.setter = named.setter == null ? null : named.setter.through(dispatchType);
        this.backingField = named.backingField;
    }

    /** The property of an extension block, as a static one over ordinary methods. Any receiver is its parameter. */
    static PropertySymbol over(MemberHeader header, Signature signature, MethodSymbol getter, MethodSymbol setter) {
        return new PropertySymbol(header, Lazy.of(signature), getter, setter, null);
    }

    /** Makes a definition; each of the last three parts may be null. */
    public static PropertySymbol define(
            MemberHeader header,
            Supplier<Signature> signature,
            MethodSymbol getter,
            MethodSymbol setter,
            FieldSymbol backingField) {
        PropertySymbol property = new PropertySymbol(header, signature, getter, setter, backingField);
        for (MethodSymbol accessor : property.accessors()) {
            accessor.associate(property);
        }
        if (backingField != null) {
            backingField.associate(property);
        }
        return property;
    }

    @Override
    public PropertySymbol definition() {
        return definition;
    }

    public boolean isIndexer() {
        return name().equals(INDEXER_NAME);
    }

    private Signature signature() {
        if (signature == null) {
            signature = definition == this
                    ? declaredSignature.get()
                    : definition.signature().substitute(typeMap());
        }
        return signature;
    }

    @Override
    public TypeSymbol type() {
        return signature().returnType();
    }

    public RefKind refKind() {
        return signature().returnRefKind();
    }

    /** An indexer's parameters. Each accessor has copies of its own. */
    @Override
    public List<ParameterSymbol> parameters() {
        return signature().parameters();
    }

    /** The get accessor, inherited if this override declares none; or null. */
    public MethodSymbol getter() {
        PropertySymbol base = getter == null ? overridden() : null;
        return base == null ? getter : base.getter();
    }

    /** The set or init accessor, inherited if this override declares none; or null. */
    public MethodSymbol setter() {
        PropertySymbol base = setter == null ? overridden() : null;
        return base == null ? setter : base.setter();
    }

    /** Only the accessors that this very property declares. */
    @Override
    public List<MethodSymbol> accessors() {
        if (getter == null) {
            return setter == null ? List.of() : List.of(setter);
        }
        return setter == null ? List.of(getter) : List.of(getter, setter);
    }

    /** The field behind a property that has an automatic accessor or uses {@code field}; otherwise null. */
    public FieldSymbol backingField() {
        return backingField;
    }

    @Override
    public FieldSymbol storage() {
        return backingField;
    }

    /** The nearest base class property that this one overrides, or null. */
    public PropertySymbol overridden() {
        return isOverride() && Overrides.overriddenMember(definition) instanceof PropertySymbol base
                ? typeMap().substitute(base)
                : null;
    }

    @Override
    public PropertySymbol asMemberOf(NamedType owner) {
        return (PropertySymbol) owner.substituted(definition);
    }

    @Override
    PropertySymbol copyInto(NamedType owner) {
        return new PropertySymbol(this, owner);
    }

    @Override
    public PropertySymbol through(TypeSymbol dispatchType) {
        return new PropertySymbol(this, dispatchType);
    }
}
