package varsharp.flow;

import java.util.ArrayList;
import java.util.List;

/** A point in the control-flow graph. Nodes are numbered in the order of evaluation. */
final class Node {
    private final int index;
    private final Function function;
    private final Step step;
    private final List<Node> predecessors = new ArrayList<>(1);
    private final List<Node> successors = new ArrayList<>(1);
    private SlotSet unassigned;

    Node(int index, Function function, Step step) {
        this.index = index;
        this.function = function;
        this.step = step;
    }

    int index() {
        return index;
    }

    Function function() {
        return function;
    }

    Step step() {
        return step;
    }

    List<Node> predecessors() {
        return predecessors;
    }

    List<Node> successors() {
        return successors;
    }

    void follow(Node predecessor) {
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
    boolean lacks(Slot slot) {
        return unassigned != null && unassigned.intersects(slot.bits());
    }
}
