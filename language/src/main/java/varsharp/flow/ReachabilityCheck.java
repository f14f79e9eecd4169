package varsharp.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import varsharp.bound.Body;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.FlowProblem;
import varsharp.diagnostics.Quote;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;

/** Reports the ends of a solved graph that control must not reach, and the statements that it cannot. */
final class ReachabilityCheck {
    private ReachabilityCheck() {}

    static void report(FlowGraph graph, Diagnostics diagnostics) {
        // A stretch of dead code gets one warning: these are the nodes that come only after one.
        BitSet warned = new BitSet();
        BitSet reachable = reachable(graph);
        for (FlowNode node : graph.nodes()) {
            if (reachable.get(node.index())) {
                checkEnd(node, diagnostics);
            } else if (followsWarning(node, warned)) {
                warned.set(node.index());
            } else if (node.step() instanceof FlowStep.Statement statement && !statement.silent()) {
                diagnostics.report(FlowProblem.UNREACHABLE, statement.span());
                warned.set(node.index());
            }
        }
    }

    private static BitSet reachable(FlowGraph graph) {
        BitSet reached = new BitSet();
        Map<FlowNode, List<FlowNode>> waitingFor = new HashMap<>();
        Deque<FlowNode> frontier = new ArrayDeque<>();
        for (FlowNode node : graph.nodes()) {
            if (node.step() == FlowStep.Plain.ENTER) {
                frontier.add(node);
            }
        }
        while (!frontier.isEmpty()) {
            FlowNode node = frontier.remove();
            if (node.step() instanceof FlowStep.Through passage
                    && !reached.get(passage.end().index())) {
                waitingFor
                        .computeIfAbsent(passage.end(), _ -> new ArrayList<>())
                        .add(node);
            } else if (node.step() != FlowStep.Plain.DEAD && !reached.get(node.index())) {
                reached.set(node.index());
                frontier.addAll(node.successors());
                frontier.addAll(waitingFor.getOrDefault(node, List.of()));
            }
        }
        return reached;
    }

    private static boolean followsWarning(FlowNode node, BitSet warned) {
        for (FlowNode predecessor : node.predecessors()) {
            if (predecessor.index() < node.index() && !warned.get(predecessor.index())) {
                return false;
            }
        }
        return true;
    }

    private static void checkEnd(FlowNode node, Diagnostics diagnostics) {
        FlowFunction function = node.function();
        if (node.step() instanceof FlowStep.SectionEnd end) {
            FlowProblem problem = end.isLast() ? FlowProblem.FALLS_OUT : FlowProblem.FALLS_THROUGH;
            diagnostics.report(problem, end.label(), Quote.shortened(end.label()));
        } else if (node.step() instanceof FlowStep.Leave leave && leave.atEnd() && needsResult(function.body())) {
            MethodSymbol method = function.method();
            if (function.isLambda()) {
                diagnostics.report(FlowProblem.LAMBDA_MISSING_RETURN, method.span(), method.returnType());
            } else {
                diagnostics.report(FlowProblem.MISSING_RETURN, method.span(), method);
            }
        }
    }

    private static boolean needsResult(Body body) {
        MethodSymbol method = body.method();
        TypeSymbol type = method.returnType();
        if (body.isIterator() || type == null || type.isVoid() || type.isError()) {
            return false;
        }
        return !method.isAsync() || (type instanceof NamedType task && task.arity() > 0);
    }
}
