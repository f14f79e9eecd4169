package varsharp.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Gives each node the least set of slots that may be unassigned there. Nodes are visited in sweeps, in order; only a
 * backward {@code goto} or a local function that is used before its end needs more than one.
 */
final class Solver {
    private final FlowGraph graph;
    private final Map<FlowNode, List<FlowNode>> dependents = new HashMap<>();
    private final FieldDiscovery discovery;
    private final boolean[] queued;
    private Queue<Integer> thisSweep = new PriorityQueue<>();
    private Queue<Integer> nextSweep = new PriorityQueue<>();

    Solver(FlowGraph graph) {
        this.graph = graph;
        this.discovery = new FieldDiscovery(graph.slots());
        this.queued = new boolean[graph.nodes().size()];
    }

    void solve() {
        graph.slots().number();
        // The first sweep takes in every node, so nothing ahead of it needs queueing.
        Arrays.fill(queued, true);
        for (FlowNode node : graph.nodes()) {
            if (node.step() instanceof FlowStep.Through passage) {
                depend(node, passage.end());
            } else if (node.step() instanceof FlowStep.Use use && use.isCall()) {
                depend(node, use.function().exit());
            }
            update(node);
            discovery.visit(node);
            if (node == node.function().exit()) {
                enqueue(dependents.getOrDefault(node, List.of()), node);
            }
        }
        while (!nextSweep.isEmpty()) {
            Queue<Integer> finished = thisSweep;
            thisSweep = nextSweep;
            nextSweep = finished;
            while (!thisSweep.isEmpty()) {
                update(graph.nodes().get(thisSweep.remove()));
            }
        }
    }

    private void depend(FlowNode node, FlowNode on) {
        dependents.computeIfAbsent(on, _ -> new ArrayList<>()).add(node);
    }

    private void update(FlowNode node) {
        queued[node.index()] = false;
        SlotSet state = union(node.unassigned(), transfer(node, incoming(node)));
        if (state != node.unassigned()) {
            node.setUnassigned(state);
            enqueue(node.successors(), node);
            enqueue(dependents.getOrDefault(node, List.of()), node);
        }
    }

    private void enqueue(List<FlowNode> nodes, FlowNode changed) {
        for (FlowNode node : nodes) {
            if (!queued[node.index()]) {
                queued[node.index()] = true;
                (node.index() > changed.index() ? thisSweep : nextSweep).add(node.index());
            }
        }
    }

    private static SlotSet incoming(FlowNode node) {
        SlotSet state = null;
        for (FlowNode predecessor : node.predecessors()) {
            state = union(state, predecessor.unassigned());
        }
        return state;
    }

    private static SlotSet union(SlotSet first, SlotSet second) {
        return first == null ? second : second == null ? first : first.union(second);
    }

    private SlotSet transfer(FlowNode node, SlotSet before) {
        FlowStep step = node.step();
        if (step == FlowStep.Plain.ENTER) {
            // A local function assumes nothing of its callers. The body of a lambda is reachable even in dead code.
            return node.function().isLocal() ? outerSlots(node.function()) : before == null ? SlotSet.EMPTY : before;
        }
        if (before == null || step == FlowStep.Plain.DEAD || step == FlowStep.Plain.IMPOSSIBLE) {
            return null;
        }
        return switch (step) {
            case FlowStep.Target label -> before.intersect(graph.slots().firstVariables(label.variables()));
            case FlowStep.Create create -> before.union(create.slot().bits());
            case FlowStep.Write write -> before.minus(write.slot().bits());
            case FlowStep.Through passage ->
                passage.end().isReachable() ? before.intersect(passage.end().unassigned()) : null;
            case FlowStep.Use use
            when use.isCall() -> discovery.hasEnded(use.function()) ? before.minus(assignedBy(use.function())) : null;
            default -> before;
        };
    }

    private SlotSet outerSlots(FlowFunction function) {
        return graph.slots().firstVariables(function.outerVariables());
    }

    /** A function that never returns assigns everything outside it. */
    private SlotSet assignedBy(FlowFunction function) {
        SlotSet outer = outerSlots(function);
        return function.exit().isReachable()
                ? discovery.counted(function, outer.minus(function.exit().unassigned()))
                : outer;
    }
}
