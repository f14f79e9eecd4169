package varsharp.flow;

import java.util.HashMap;
import java.util.Map;

/**
 * Follows a limit of Roslyn's, so that the two agree. It starts to track a struct's field only on meeting it, and fixes
 * what a local function can assign when it first reaches that function's end. So if the function assigns a field only
 * by calling a later one, and nothing has named the field yet, the assignment counts only as part of the whole struct.
 */
final class FieldDiscovery {
    private final Slots slots;
    private final Map<FlowFunction, SlotSet> metByEndOf = new HashMap<>();
    private SlotSet met = SlotSet.EMPTY;

    FieldDiscovery(Slots slots) {
        this.slots = slots;
    }

    /** Takes each node in order, with the state that the solver's first sweep gave it. */
    void visit(FlowNode node) {
        if (node.step() instanceof FlowStep.Read read && node.isReachable()) {
            if (!read.slot().isSplit() || node.lacks(read.slot())) {
                met = met.union(read.slot().bits());
            }
        } else if (node.step() instanceof FlowStep.Write write && write.slot().parent() != null) {
            met = met.union(write.slot().bits());
            if (node.predecessors().getFirst().lacks(write.slot())) {
                meetSiblings(write.slot(), node);
            }
        } else if (node == node.function().exit()) {
            metByEndOf.put(node.function(), met);
        }
    }

    /** Each new assignment makes Roslyn look for a field that the struct still lacks. */
    private void meetSiblings(FlowSlot field, FlowNode write) {
        for (FlowSlot sibling : field.parent().fields()) {
            met = met.union(sibling.bits());
            if (write.lacks(sibling)) {
                return;
            }
        }
    }

    boolean hasEnded(FlowFunction function) {
        return metByEndOf.containsKey(function);
    }

    /** Of the slots that a function assigns, those that count for its callers. */
    SlotSet counted(FlowFunction function, SlotSet assigned) {
        SlotSet counted = assigned;
        for (FlowSlot leaf : slots.leavesIn(assigned.minus(metByEndOf.get(function)))) {
            if (function.exit().lacks(slots.of(leaf.variable()))) {
                counted = counted.minus(leaf.bits());
            }
        }
        return counted;
    }
}
