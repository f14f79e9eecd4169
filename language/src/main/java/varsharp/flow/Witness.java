package varsharp.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import varsharp.api.Span;

/** A shortest path of the graph from a variable's declaration to an error, on which nothing assigns it. */
record Witness(AssignmentError error, FlowSlot leaf, List<FlowNode> path) {
    static Witness of(AssignmentError error) {
        FlowSlot leaf = error.leaf();
        List<FlowNode> path = new ArrayList<>();
        append(error.end(), node -> isOrigin(node, leaf), leaf, path);
        return new Witness(error, leaf, path);
    }

    /** Names the declaration and the error, without the way between them. */
    static Witness withoutPath(AssignmentError error) {
        return new Witness(error, error.leaf(), List.of());
    }

    private static boolean isOrigin(FlowNode node, FlowSlot leaf) {
        return node == leaf.declaration()
                || (node.step() instanceof FlowStep.Create create
                        && create.slot().variable() == leaf.variable());
    }

    /** Searches back from the end, then spells out each finally block that the path runs through. */
    private static void append(FlowNode end, Predicate<FlowNode> isStart, FlowSlot leaf, List<FlowNode> path) {
        Map<FlowNode, FlowNode> towardsEnd = new HashMap<>();
        towardsEnd.put(end, null);
        Deque<FlowNode> frontier = new ArrayDeque<>();
        FlowNode start = end;
        while (!isStart.test(start)) {
            for (FlowNode predecessor : start.predecessors()) {
                if (predecessor.lacks(leaf) && !towardsEnd.containsKey(predecessor)) {
                    towardsEnd.put(predecessor, start);
                    frontier.addLast(predecessor);
                }
            }
            if (frontier.isEmpty()) {
                break;
            }
            start = frontier.removeFirst();
        }
        for (FlowNode node = start; node != null; node = towardsEnd.get(node)) {
            if (node != start && node.step() instanceof FlowStep.Through passage) {
                append(passage.end(), inner -> inner == passage.start(), leaf, path);
            }
            path.add(node);
        }
    }

    /** Whether a node assigns the leaf, by a write or by calling a local function. */
    boolean assigns(FlowNode node) {
        if (node.step() instanceof FlowStep.Write write) {
            return write.slot().bits().intersects(leaf.bits());
        }
        return node.step() instanceof FlowStep.Use
                && node.predecessors().getFirst().lacks(leaf)
                && !node.lacks(leaf);
    }

    /** For each turn of the path, the first assignment on the ways not taken there, if they have one. */
    Map<FlowNode, Span> skippedAssignments() {
        Map<FlowNode, Span> skipped = new HashMap<>();
        Set<FlowNode> seen = new HashSet<>(path);
        for (FlowNode node : path) {
            if (node.step() instanceof FlowStep.Turn) {
                Span assignment = firstAssignmentFrom(node.predecessors().getFirst(), seen);
                if (assignment != null) {
                    skipped.put(node, assignment);
                }
            }
        }
        return skipped;
    }

    private Span firstAssignmentFrom(FlowNode fork, Set<FlowNode> seen) {
        FlowNode first = null;
        Deque<FlowNode> frontier = new ArrayDeque<>(fork.successors());
        while (!frontier.isEmpty()) {
            FlowNode node = frontier.removeFirst();
            if (node.index() < error.node().index() && node.function() == fork.function() && seen.add(node)) {
                if (!assigns(node)) {
                    frontier.addAll(node.successors());
                } else if (first == null || node.index() < first.index()) {
                    first = node;
                }
            }
        }
        if (first == null) {
            return null;
        }
        return first.step() instanceof FlowStep.Write write ? write.span() : ((FlowStep.Use) first.step()).span();
    }
}
