package varsharp.flow;

import varsharp.api.Span;
import varsharp.diagnostics.FlowProblem;

/**
 * A slot that must be assigned at a node and may not be.
 *
 * @param innerRead where the local function that the node uses needs the slot; otherwise null
 */
record AssignmentError(FlowProblem problem, Span span, FlowNode node, FlowSlot slot, Span innerRead) {
    /** The last node before the slot is needed. */
    FlowNode end() {
        return node.predecessors().getFirst();
    }

    /** The first part of the slot that may be unassigned and is not split further. */
    FlowSlot leaf() {
        return leafOf(slot);
    }

    private FlowSlot leafOf(FlowSlot whole) {
        for (FlowSlot field : whole.fields()) {
            if (end().lacks(field)) {
                return leafOf(field);
            }
        }
        return whole;
    }
}
