package varsharp.symbols;

import java.util.List;

/** An event. It always has both accessors. */
public final class EventSymbol extends MemberSymbol {
    private final EventSymbol definition;
    private final MethodSymbol adder;
    private final MethodSymbol remover;
    private final FieldSymbol backingField;

    private EventSymbol(MemberHeader header, MethodSymbol adder, MethodSymbol remover, FieldSymbol backingField) {
        super(header, header.containingType());
        this.definition = this;
        this.adder = adder;
        this.remover = remover;
        this.backingField = backingField;
    }

    private EventSymbol(EventSymbol definition, NamedType owner) {
        super(definition.header(), owner);
        this.definition = definition;
        this.adder = definition.adder.asMemberOf(owner);
        this.remover = definition.remover.asMemberOf(owner);
        this.backingField = definition.backingField == null ? null : definition.backingField.asMemberOf(owner);
    }

    private EventSymbol(EventSymbol named, TypeSymbol dispatchType) {
        super(named.header(), named.containingType());
        this.definition = named.definition;
        this.adder = named.adder.through(dispatchType);
        this.remover = named.remover.through(dispatchType);
        this.backingField = named.backingField;
    }

    /** Makes a definition; {@code backingField} is null unless the event is field-like. */
    public static EventSymbol define(
            MemberHeader header, MethodSymbol adder, MethodSymbol remover, FieldSymbol backingField) {
        EventSymbol event = new EventSymbol(header, adder, remover, backingField);
        adder.associate(event);
        remover.associate(event);
        if (backingField != null) {
            backingField.associate(event);
        }
        return event;
    }

    @Override
    public EventSymbol definition() {
        return definition;
    }

    @Override
    public TypeSymbol type() {
        return adder.parameters().getFirst().type();
    }

    public MethodSymbol adder() {
        return adder;
    }

    public MethodSymbol remover() {
        return remover;
    }

    @Override
    public List<MethodSymbol> accessors() {
        return List.of(adder, remover);
    }

    /** The field behind a field-like event, or null. */
    public FieldSymbol backingField() {
        return backingField;
    }

    @Override
    public FieldSymbol storage() {
        return backingField;
    }

    @Override
    public EventSymbol asMemberOf(NamedType owner) {
        return (EventSymbol) owner.substituted(definition);
    }

    @Override
    EventSymbol copyInto(NamedType owner) {
        return new EventSymbol(this, owner);
    }

    @Override
    public EventSymbol through(TypeSymbol dispatchType) {
        return new EventSymbol(this, dispatchType);
    }
}
