package varsharp.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import varsharp.api.Diagnostic;
import varsharp.api.Span;
import varsharp.bound.Body;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.EscapeProblem;
import varsharp.diagnostics.Quote;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.VariableSymbol;
import varsharp.symbols.VersionRule;

/** Finds the ref locals and ref structs that a function would have to keep while it is suspended. */
final class SuspendedReferences {
    private record Read(VariableSymbol variable, Span span) {}

    /** A hidden variable, such as an enumerator, that is needed again after a suspension. */
    private record Kept(Read read, Span suspension) {}

    private final FlowGraph graph;
    private final boolean allowedBetween;
    private final Map<FlowNode, Read> reads = new LinkedHashMap<>();
    private final Map<FlowNode, VariableSymbol> writes = new HashMap<>();
    private final Map<FlowNode, Span> suspensions = new LinkedHashMap<>();
    private final Map<FlowFunction, Span> latestSuspensions = new HashMap<>();
    private final List<Kept> kept = new ArrayList<>();

    /** From the end of a loop's pass to its start, which the graph itself leaves out. */
    private final Map<FlowNode, List<FlowNode>> repeats = new HashMap<>();

    SuspendedReferences(FlowGraph graph, int languageVersion) {
        this.graph = graph;
        this.allowedBetween = VersionRule.REFS_BETWEEN_SUSPENSIONS.holdsIn(languageVersion);
    }

    void read(Expr source) {
        if (source instanceof Expr.Variable use && matters(use.variable())) {
            reads.put(graph.add(FlowStep.Plain.JOIN), new Read(use.variable(), use.span()));
        } else if (source instanceof Expr.Field field && VariableUsage.isPartOfReceiver(field)) {
            read(field.receiver());
        }
    }

    /** For a ref local, only making it name a variable counts. */
    void write(VariableSymbol variable) {
        if (matters(variable)) {
            writes.put(graph.add(FlowStep.Plain.JOIN), variable);
        }
    }

    void suspend(Span place) {
        latestSuspensions.put(graph.function(), place);
        if (!writes.isEmpty()) {
            suspensions.put(graph.add(FlowStep.Plain.JOIN), place);
        }
    }

    void repeat(FlowNode end, FlowNode start) {
        if (!suspensions.isEmpty()) {
            repeats.computeIfAbsent(end, _ -> new ArrayList<>()).add(start);
        }
    }

    /** Notes a variable that the compiler itself uses after a statement that has just been added. */
    void usedAfter(Stmt body, VariableSymbol variable, Span blamed) {
        Span latest = latestSuspensions.get(graph.function());
        if (allowedBetween
                && latest != null
                && body.span().contains(latest)
                && variable.type().isRefLike()) {
            kept.add(new Kept(new Read(variable, blamed), latest));
        }
    }

    /** Before C# 13 the binder refuses all of these but an iterator's ref structs. */
    private boolean matters(VariableSymbol variable) {
        Body body = graph.function().body();
        if (variable.type() == null
                || variable.owner() != body.method()
                || (variable instanceof LocalSymbol local && local.isTemporary())) {
            return false;
        }
        if (allowedBetween && variable instanceof LocalSymbol) {
            return (body.isIterator() || body.method().isAsync())
                    && (variable.isRef() || variable.type().isRefLike());
        }
        return body.isIterator() && variable.type().isRefLike();
    }

    void report(Diagnostics diagnostics) {
        Map<VariableSymbol, Map<FlowNode, Span>> stale = new HashMap<>();
        reads.forEach((node, read) -> {
            // An iterator is suspended before its first statement, so it always keeps its parameters.
            Span suspension = read.variable() instanceof ParameterSymbol
                    ? read.variable().owner().span()
                    : stale.computeIfAbsent(read.variable(), this::reachedUnwritten)
                            .get(node);
            if (suspension != null) {
                diagnostics.add(describe(read, suspension));
            }
        });
        kept.forEach(each -> diagnostics.add(describe(each.read(), each.suspension())));
    }

    /** The nodes that follow a suspension with no assignment to the variable in between, each with that suspension. */
    private Map<FlowNode, Span> reachedUnwritten(VariableSymbol variable) {
        Map<FlowNode, Span> reached = new HashMap<>();
        for (Map.Entry<FlowNode, Span> suspension : suspensions.entrySet()) {
            Deque<FlowNode> waiting = new ArrayDeque<>(List.of(suspension.getKey()));
            while (!waiting.isEmpty()) {
                FlowNode node = waiting.removeFirst();
                if (node.isReachable()
                        && node.function() == suspension.getKey().function()
                        && writes.get(node) != variable
                        && reached.putIfAbsent(node, suspension.getValue()) == null) {
                    waiting.addAll(node.successors());
                    waiting.addAll(repeats.getOrDefault(node, List.of()));
                }
            }
        }
        return reached;
    }

    private Diagnostic describe(Read read, Span suspension) {
        VariableSymbol variable = read.variable();
        boolean isHidden = variable instanceof LocalSymbol local && local.isTemporary();
        String name = isHidden ? "the hidden `" + variable.type() + "`" : "`" + variable + "`";
        EscapeProblem problem = variable.isRef()
                ? EscapeProblem.REF_LOCAL_SUSPENDED
                : allowedBetween ? EscapeProblem.REF_STRUCT_SUSPENDED : EscapeProblem.REF_STRUCT_IN_ITERATOR;
        String cure = variable.isRef()
                ? "keep the object or the index, and take the ref again afterwards"
                : "keep an array or a `Memory<T>`, and make the span again afterwards";
        return Diagnostic.of(problem, read.span(), name.replace('`', '\''))
                .withNote(
                        variable.span(),
                        name + (variable.isRef() ? " is a ref local" : " is a ref struct")
                                + ", which can live only on the stack")
                .withNote(
                        suspension,
                        variable instanceof ParameterSymbol
                                ? "an iterator is suspended as soon as it is called"
                                : Quote.of(suspension) + " suspends the function, which gives up its stack")
                .withNote(read.span(), name + " is needed again afterwards")
                .withNote(
                        "rule: what a function needs after an `await` or a `yield return` moves to the heap, where no reference to a variable may be.")
                .withNote("fix: finish with it before the function is suspended; or " + cure + ".");
    }
}
