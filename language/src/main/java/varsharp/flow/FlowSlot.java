package varsharp.flow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VariableSymbol;

/** A variable whose assignment is tracked, or a field inside one. A struct is split once one of its fields is named. */
final class FlowSlot {
    private final VariableSymbol variable;
    private final FlowSlot parent;
    private final FieldSymbol field;
    private final Map<FieldSymbol, FlowSlot> fields = new LinkedHashMap<>();
    private final List<FlowNode> writes;
    private FlowNode declaration;
    private SlotSet bits;

    FlowSlot(VariableSymbol variable) {
        this(variable, null, null, new ArrayList<>());
    }

    private FlowSlot(VariableSymbol variable, FlowSlot parent, FieldSymbol field, List<FlowNode> writes) {
        this.variable = variable;
        this.parent = parent;
        this.field = field;
        this.writes = writes;
    }

    VariableSymbol variable() {
        return variable;
    }

    /** Null for a whole variable. */
    FlowSlot parent() {
        return parent;
    }

    /** Null for a whole variable. */
    FieldSymbol field() {
        return field;
    }

    TypeSymbol type() {
        return field == null ? variable.type() : field.type();
    }

    boolean isThis() {
        return field == null && variable instanceof ParameterSymbol parameter && parameter.isThis();
    }

    /** The slots of the fields, in order; none until the struct is split. */
    Iterable<FlowSlot> fields() {
        return fields.values();
    }

    boolean isSplit() {
        return !fields.isEmpty();
    }

    void split() {
        if (fields.isEmpty() && type() instanceof NamedType struct && struct.isStruct()) {
            for (FieldSymbol member : struct.instanceFields()) {
                fields.put(member.definition(), new FlowSlot(variable, this, member, writes));
            }
        }
    }

    FlowSlot child(FieldSymbol member) {
        split();
        return fields.get(member.definition());
    }

    /** The nodes that write any part of the whole variable, in order. */
    List<FlowNode> writes() {
        return writes;
    }

    /** The statement that declares the whole variable, or null if it is declared elsewhere. */
    FlowNode declaration() {
        return parent == null ? declaration : parent.declaration();
    }

    void declareAt(FlowNode statement) {
        if (declaration == null) {
            declaration = statement;
        }
    }

    /** One number for each unsplit slot within this one that holds any data. */
    SlotSet bits() {
        return bits;
    }

    void setBits(SlotSet numbers) {
        bits = numbers;
    }

    /** As the program would write it, such as {@code frame.Origin.X}. */
    String name() {
        if (parent == null) {
            return variable.name();
        }
        String own = field.name();
        if (parent.type() instanceof NamedType tuple && tuple.isTuple() && own.startsWith("Item")) {
            own = Objects.requireNonNullElse(tuple.tupleNames().get(own.charAt("Item".length()) - '1'), own);
        }
        return parent.isThis() ? own : parent.name() + "." + own;
    }
}
