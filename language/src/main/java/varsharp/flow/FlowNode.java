package varsharp.flow;

import java.util.ArrayList;
import java.util.List;

/** A point in the control-flow graph. Nodes are numbered in the order of evaluation. */
final class FlowNode {
    private final int index;
    private final FlowFunction function;
    private final FlowStep step;
    private final List<FlowNode> predecessors = new ArrayList<>(1);
    private final List<FlowNode> successors = new ArrayList<>(1);
    private SlotSet unassigned;

    FlowNode(int index, FlowFunction function, FlowStep step) {
        this.index = index;
        this.function = function;
        this.step = step;
    }

    int index() {
        return index;
    }

    FlowFunction function() {
        return function;
    }

    FlowStep step() {
        return step;
    }

    List<FlowNode> predecessors() {
        return predecessors;
    }

    List<FlowNode> successors() {
        return successors;
    }

    void follow(FlowNode predecessor) {
        predecessors.add(predecessor);
        predecessor.successors.add(this);
    }

    /** What may be unassigned after this node's step; null while the node is not known to be reachable. */
    SlotSet unassigned() {
        return unassigned;
    }

    void setUnassigned(SlotSet state) {
        unassigned = state;
    }

    /** Whether some path arrives here without a step that is dead or impossible. */
    boolean isReachable() {
        return unassigned != null;
    }

    /** Whether some part of the slot may be unassigned. Where control cannot arrive, everything counts as assigned. */
    boolean lacks(FlowSlot slot) {
        return unassigned != null && unassigned.intersects(slot.bits());
    }
}
