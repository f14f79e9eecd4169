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
import varsharp.api.Span;
import varsharp.bound.Expr;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.FlowProblem;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.VariableSymbol;

/** Finds the ref struct variables whose values an iterator would have to keep while it is suspended. */
final class SuspendedRefStructs {
    private record Read(VariableSymbol variable, Span span) {}

    private final FlowGraph graph;
    private final Map<FlowNode, Read> reads = new LinkedHashMap<>();
    private final Map<FlowNode, VariableSymbol> writes = new HashMap<>();
    private final List<FlowNode> yields = new ArrayList<>();

    /** From the end of a loop's pass to its start, which the graph itself leaves out. */
    private final Map<FlowNode, List<FlowNode>> repeats = new HashMap<>();

    SuspendedRefStructs(FlowGraph graph) {
        this.graph = graph;
    }

    void read(Expr source) {
        if (source instanceof Expr.Variable use && matters(use.variable())) {
            reads.put(graph.add(FlowStep.Plain.JOIN), new Read(use.variable(), use.span()));
        }
    }

    void write(VariableSymbol variable) {
        if (matters(variable)) {
            writes.put(graph.add(FlowStep.Plain.JOIN), variable);
        }
    }

    void suspend() {
        if (!writes.isEmpty()) {
            yields.add(graph.add(FlowStep.Plain.JOIN));
        }
    }

    void repeat(FlowNode end, FlowNode start) {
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
        Map<VariableSymbol, Set<FlowNode>> stale = new HashMap<>();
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
    private Set<FlowNode> reachedUnwritten(VariableSymbol variable) {
        Set<FlowNode> reached = new HashSet<>();
        Deque<FlowNode> waiting = new ArrayDeque<>(yields);
        while (!waiting.isEmpty()) {
            FlowNode node = waiting.removeFirst();
            if (node.isReachable() && writes.get(node) != variable && reached.add(node)) {
                waiting.addAll(node.successors());
                waiting.addAll(repeats.getOrDefault(node, List.of()));
            }
        }
        return reached;
    }
}
