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
import varsharp.source.Span;

/** A shortest path of the graph from a variable's declaration to an error, on which nothing assigns it. */
record Witness(AssignmentError error, Slot leaf, List<Node> path) {
    static Witness of(AssignmentError error) {
        Slot leaf = error.leaf();
        List<Node> path = new ArrayList<>();
        append(error.end(), node -> isOrigin(node, leaf), leaf, path);
        return new Witness(error, leaf, path);
    }

    /** Names the declaration and the error, without the way between them. */
    static Witness withoutPath(AssignmentError error) {
        return new Witness(error, error.leaf(), List.of());
    }

    private static boolean isOrigin(Node node, Slot leaf) {
        return node == leaf.declaration()
                || (node.step() instanceof Step.Create create && create.slot().variable() == leaf.variable());
    }

    /** Searches back from the end, then spells out each finally block that the path runs through. */
    private static void append(Node end, Predicate<Node> isStart, Slot leaf, List<Node> path) {
        Map<Node, Node> towardsEnd = new HashMap<>();
        towardsEnd.put(end, null);
        Deque<Node> frontier = new ArrayDeque<>();
        Node start = end;
        while (!isStart.test(start)) {
            for (Node predecessor : start.predecessors()) {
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
        for (Node node = start; node != null; node = towardsEnd.get(node)) {
            if (node != start && node.step() instanceof Step.Through passage) {
                append(passage.end(), inner -> inner == passage.start(), leaf, path);
            }
            path.add(node);
        }
    }

    /** Whether a node assigns the leaf, by a write or by calling a local function. */
    boolean assigns(Node node) {
        if (node.step() instanceof Step.Write write) {
            return write.slot().bits().intersects(leaf.bits());
        }
        return node.step() instanceof Step.Use && node.predecessors().getFirst().lacks(leaf) && !node.lacks(leaf);
    }

    /** For each turn of the path, the first assignment on the ways not taken there, if they have one. */
    Map<Node, Span> skippedAssignments() {
        Map<Node, Span> skipped = new HashMap<>();
        Set<Node> seen = new HashSet<>(path);
        for (Node node : path) {
            if (node.step() instanceof Step.Turn) {
                Span assignment = firstAssignmentFrom(node.predecessors().getFirst(), seen);
                if (assignment != null) {
                    skipped.put(node, assignment);
                }
            }
        }
        return skipped;
    }

    private Span firstAssignmentFrom(Node fork, Set<Node> seen) {
        Node first = null;
        Deque<Node> frontier = new ArrayDeque<>(fork.successors());
        while (!frontier.isEmpty()) {
            Node node = frontier.removeFirst();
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
        return first.step() instanceof Step.Write write ? write.span() : ((Step.Use) first.step()).span();
    }
}
