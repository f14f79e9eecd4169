package varsharp.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import varsharp.api.Span;
import varsharp.bound.Label;

/**
 * The jumps within a function's body, or within a try statement that has a finally block. A jump is held until the
 * region of its target ends, so that it passes through each finally block on its way out.
 */
final class Jumps {
    private final FlowGraph graph;
    private final Map<Label, FlowNode> labels = new HashMap<>();
    private final List<Jump> jumps = new ArrayList<>();

    /** Without a target it leaves the function: for good if it has a place, and otherwise until it is resumed. */
    private record Jump(FlowNode from, Label target, Span returnSpan) {}

    Jumps(FlowGraph graph) {
        this.graph = graph;
    }

    /** Puts a label at the current point. */
    void place(Label label) {
        labels.put(label, graph.add(new FlowStep.Target(graph.slots().variableCount())));
    }

    void jump(FlowNode from, Label target) {
        jumps.add(new Jump(from, target, null));
    }

    void leave(Span returnStatement) {
        jumps.add(new Jump(graph.current(), null, returnStatement));
    }

    void suspend() {
        jumps.add(new Jump(graph.current(), null, null));
    }

    /** Ends the region of a try statement. The jumps that leave it pass its finally block into the outer region. */
    void endTry(FlowStep.Through passage, Jumps outer) {
        for (Jump jump : connect()) {
            outer.jumps.add(new Jump(graph.after(jump.from(), passage), jump.target(), jump.returnSpan()));
        }
    }

    /** Ends the region of a function, and gives the nodes from which it goes back to its caller. */
    List<FlowNode> endFunction() {
        List<FlowNode> exits = new ArrayList<>();
        for (Jump jump : connect()) {
            if (jump.returnSpan() != null) {
                exits.add(graph.after(jump.from(), new FlowStep.Leave(jump.returnSpan(), false)));
            } else if (jump.target() == null) {
                exits.add(jump.from());
            }
        }
        return exits;
    }

    /** Connects the jumps whose targets are in this region, and gives the others. */
    private List<Jump> connect() {
        List<Jump> leaving = new ArrayList<>();
        for (Jump jump : jumps) {
            FlowNode target = labels.get(jump.target());
            if (target == null) {
                leaving.add(jump);
            } else {
                target.follow(jump.from());
            }
        }
        return leaving;
    }
}
