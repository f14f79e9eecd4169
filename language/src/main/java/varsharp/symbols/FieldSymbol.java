package varsharp.symbols;

import java.util.function.Supplier;

/** A field, a constant, an enum member, or the storage behind an auto-property or field-like event. */
public final class FieldSymbol extends MemberSymbol {
    private final FieldSymbol definition;
    private final Supplier<TypeSymbol> declaredType;
    private final Supplier<Constant> constant;
    private MemberSymbol associated;
    private TypeSymbol type;

    /** Makes a definition; {@code constant} is null unless it is a constant. */
    public FieldSymbol(MemberHeader header, Supplier<TypeSymbol> type, Supplier<Constant> constant) {
        super(header, header.containingType());
        this.definition = this;
        this.declaredType = type;
        this.constant = constant;
    }

    private FieldSymbol(FieldSymbol definition, NamedType containingType) {
        super(definition.header(), containingType);
        this.definition = definition;
        this.declaredType = definition.declaredType;
        this.constant = definition.constant;
    }

    void associate(MemberSymbol owner) {
        associated = owner;
    }

    /** The property or event that this field backs, and whose name it bears; otherwise null. */
    public MemberSymbol associated() {
        return definition.associated == null ? null : definition.associated.asMemberOf(containingType());
    }

    @Override
    public FieldSymbol definition() {
        return definition;
    }

    @Override
    public TypeSymbol type() {
        if (type == null) {
            type = typeMap().substitute(declaredType.get());
        }
        return type;
    }

    public boolean isConst() {
        return has(Trait.CONST);
    }

    /** The value of a constant; null for other fields, and for a constant whose error is already reported. */
    public Constant constant() {
        return constant == null ? null : constant.get();
    }

    public boolean isReadOnly() {
        return has(Trait.READONLY);
    }

    /** Whether this is a ref field, and of which sort. {@link #isReadOnly} then says whether it can name another variable. */
    public RefKind refKind() {
        return has(Trait.REF_FIELD) ? RefKind.REF : has(Trait.REF_READONLY_FIELD) ? RefKind.IN : RefKind.NONE;
    }

    public boolean isVolatile() {
        return has(Trait.VOLATILE);
    }

    public boolean isThreadStatic() {
        return isStatic() && has(Trait.THREAD_STATIC);
    }

    @Override
    public FieldSymbol storage() {
        return isConst() ? null : this;
    }

    @Override
    public FieldSymbol asMemberOf(NamedType owner) {
        return (FieldSymbol) owner.substituted(definition);
    }

    /** This field in its containing type without tuple element names. */
    public FieldSymbol erased() {
        return asMemberOf(containingType().erased());
    }

    @Override
    FieldSymbol copyInto(NamedType owner) {
        return new FieldSymbol(this, owner);
    }

    @Override
    public FieldSymbol through(TypeSymbol dispatchType) {
        return this;
    }
}
