package varsharp.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VariableSymbol;

/** The tracked variables of one body, nested functions included, in order of declaration. */
final class Slots {
    /** Struct types can double in size with each level of nesting, so splitting them to the bottom has a limit. */
    private static final int MAX_FULL_SPLIT = 1024;

    /** A struct that contains itself is an error, but its variables are still analysed. */
    private static final int MAX_STRUCT_DEPTH = 64;

    private final Map<VariableSymbol, FlowSlot> byVariable = new LinkedHashMap<>();
    private final Map<TypeSymbol, Boolean> emptyTypes = new HashMap<>();
    private final List<FlowSlot> leaves = new ArrayList<>();
    private final List<Integer> firstLeaves = new ArrayList<>();
    private int capacity;

    FlowSlot declare(VariableSymbol variable) {
        return byVariable.computeIfAbsent(variable, FlowSlot::new);
    }

    /** Null for a variable that is always assigned. */
    FlowSlot of(VariableSymbol variable) {
        return byVariable.get(variable);
    }

    int variableCount() {
        return byVariable.size();
    }

    /** Splits a struct, and each struct in it, whose fields the program can see. */
    static void splitFully(FlowSlot slot) {
        Deque<FlowSlot> waiting = new ArrayDeque<>(List.of(slot));
        for (int count = 0; count < MAX_FULL_SPLIT && !waiting.isEmpty(); count++) {
            FlowSlot next = waiting.removeFirst();
            if (hasVisibleFields(next.type())) {
                next.split();
                next.fields().forEach(waiting::addLast);
            }
        }
    }

    private static boolean hasVisibleFields(TypeSymbol type) {
        return type instanceof NamedType named && named.isStruct() && (!named.isLibrary() || named.isTuple());
    }

    /** Gives each slot its bits, once no more will be split. */
    void number() {
        for (FlowSlot slot : byVariable.values()) {
            firstLeaves.add(leaves.size());
            collectLeaves(slot);
        }
        firstLeaves.add(leaves.size());
        capacity = SlotSet.capacityFor(leaves.size());
        int next = 0;
        for (FlowSlot slot : byVariable.values()) {
            next = assignBits(slot, next);
        }
    }

    private void collectLeaves(FlowSlot slot) {
        if (!slot.isSplit() && !needsNoAssignment(slot.type(), 0)) {
            leaves.add(slot);
        }
        for (FlowSlot field : slot.fields()) {
            collectLeaves(field);
        }
    }

    private int assignBits(FlowSlot slot, int start) {
        int end = start < leaves.size() && leaves.get(start) == slot ? start + 1 : start;
        for (FlowSlot field : slot.fields()) {
            end = assignBits(field, end);
        }
        slot.setBits(SlotSet.range(start, end, capacity));
        return end;
    }

    /** A struct without data is always assigned, and a variable whose type has an error is not worth another. */
    private boolean needsNoAssignment(TypeSymbol type, int depth) {
        if (type == null || !hasVisibleFields(type)) {
            return type == null || type.isError();
        }
        Boolean empty = emptyTypes.get(type);
        if (empty == null) {
            empty = depth < MAX_STRUCT_DEPTH;
            for (FieldSymbol field : ((NamedType) type).instanceFields()) {
                empty = empty && needsNoAssignment(field.type(), depth + 1);
            }
            emptyTypes.put(type, empty);
        }
        return empty;
    }

    /** The bits of the variables that were declared first. */
    SlotSet firstVariables(int count) {
        return SlotSet.range(0, firstLeaves.get(count), capacity);
    }

    List<FlowSlot> leavesIn(SlotSet set) {
        List<FlowSlot> found = new ArrayList<>();
        set.forEach(0, capacity, index -> found.add(leaves.get(index)));
        return found;
    }
}
