package varsharp.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import varsharp.bound.Expr;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.FlowProblem;
import varsharp.source.Span;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.VariableSymbol;

/** Finds the ref struct variables whose values an iterator would have to keep while it is suspended. */
final class SuspendedRefStructs {
    private record Read(VariableSymbol variable, Span span) {}

    private final Graph graph;
    private final Map<Node, Read> reads = new LinkedHashMap<>();
    private final Map<Node, VariableSymbol> writes = new HashMap<>();
    private final List<Node> yields = new ArrayList<>();

    /** From the end of a loop's pass to its start, which the graph itself leaves out. */
    private final Map<Node, List<Node>> repeats = new HashMap<>();

    SuspendedRefStructs(Graph graph) {
        this.graph = graph;
    }

    void read(Expr source) {
        if (source instanceof Expr.Variable use && matters(use.variable())) {
            reads.put(graph.add(Step.Plain.JOIN), new Read(use.variable(), use.span()));
        }
    }

    void write(VariableSymbol variable) {
        if (matters(variable)) {
            writes.put(graph.add(Step.Plain.JOIN), variable);
        }
    }

    void suspend() {
        if (!writes.isEmpty()) {
            yields.add(graph.add(Step.Plain.JOIN));
        }
    }

    void repeat(Node end, Node start) {
        if (!yields.isEmpty()) {
            repeats.computeIfAbsent(end, _ -> new ArrayList<>()).add(start);
        }
    }

    private boolean matters(VariableSymbol variable) {
        return graph.function().body().isIterator()
                && variable.type() != null
                && variable.type().isRefLike()
                && !(variable instanceof LocalSymbol local && local.isTemporary());
    }

    void report(Diagnostics diagnostics) {
        Map<VariableSymbol, Set<Node>> stale = new HashMap<>();
        reads.forEach((node, read) -> {
            // An iterator is suspended before its first statement, so it always keeps its parameters.
            if (read.variable() instanceof ParameterSymbol
                    || stale.computeIfAbsent(read.variable(), this::reachedUnwritten)
                            .contains(node)) {
                diagnostics.report(
                        FlowProblem.REF_STRUCT_SUSPENDED,
                        read.span(),
                        read.variable(),
                        read.variable().type());
            }
        });
    }

    /** The nodes that follow a {@code yield return} with no assignment to the variable in between. */
    private Set<Node> reachedUnwritten(VariableSymbol variable) {
        Set<Node> reached = new HashSet<>();
        Deque<Node> waiting = new ArrayDeque<>(yields);
        while (!waiting.isEmpty()) {
            Node node = waiting.removeFirst();
            if (node.isReachable() && writes.get(node) != variable && reached.add(node)) {
                waiting.addAll(node.successors());
                waiting.addAll(repeats.getOrDefault(node, List.of()));
            }
        }
        return reached;
    }
}
