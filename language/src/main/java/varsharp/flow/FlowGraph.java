package varsharp.flow;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.flow.FlowStep.Plain;
import varsharp.symbols.Symbol;
import varsharp.symbols.VersionRule;

/** The control-flow graph of one body and the functions nested in it, with the point at which it is being extended. */
final class FlowGraph {
    private final List<FlowNode> nodes = new ArrayList<>();
    private final Slots slots = new Slots();
    private final int languageVersion;
    private final SuspendedReferences suspended;
    private FlowFunction function;
    private FlowNode current;
    private FlowNode statement;

    FlowGraph(int languageVersion) {
        this.languageVersion = languageVersion;
        this.suspended = new SuspendedReferences(this, languageVersion);
    }

    boolean follows(VersionRule rule) {
        return rule.holdsIn(languageVersion);
    }

    List<FlowNode> nodes() {
        return nodes;
    }

    Slots slots() {
        return slots;
    }

    SuspendedReferences suspended() {
        return suspended;
    }

    FlowFunction function() {
        return function;
    }

    FlowNode current() {
        return current;
    }

    /** The start of the statement that began last. */
    FlowNode statement() {
        return statement;
    }

    /** Goes on from a node, in that node's function. */
    void moveTo(FlowNode node) {
        current = node;
        function = node.function();
    }

    /** Starts a function. Only a lambda takes over the state of the place where it is written. */
    void enter(FlowFunction entered) {
        function = entered;
        entered.begin(slots.variableCount());
        current = entered.isLambda() ? after(current, Plain.ENTER) : create(Plain.ENTER);
    }

    /** Makes a node that follows the current one and becomes current. */
    FlowNode add(FlowStep step) {
        current = after(current, step);
        if (step instanceof FlowStep.Statement) {
            statement = current;
        }
        return current;
    }

    FlowNode after(FlowNode predecessor, FlowStep step) {
        FlowNode node = create(step);
        node.follow(predecessor);
        return node;
    }

    FlowNode turn(FlowNode predecessor, FlowStep.Way way, Span span, List<Symbol> mentions) {
        return after(predecessor, new FlowStep.Turn(way, span, mentions));
    }

    /** A node that control cannot reach. */
    FlowNode dead() {
        return after(current, Plain.DEAD);
    }

    /** A node for a way that an expression cannot go. */
    FlowNode impossible() {
        return after(current, Plain.IMPOSSIBLE);
    }

    FlowNode join(FlowNode first, FlowNode second) {
        return first == second ? first : join(List.of(first, second));
    }

    FlowNode join(List<FlowNode> predecessors) {
        FlowNode node = create(Plain.JOIN);
        for (FlowNode predecessor : predecessors) {
            node.follow(predecessor);
        }
        return node;
    }

    Split join(Split first, Split second) {
        FlowNode whenTrue = join(first.whenTrue(), second.whenTrue());
        boolean same = first.whenTrue() == first.whenFalse() && second.whenTrue() == second.whenFalse();
        return new Split(whenTrue, same ? whenTrue : join(first.whenFalse(), second.whenFalse()));
    }

    /** Goes on from a condition whatever its outcome. */
    void merge(Split split) {
        current = join(split.whenTrue(), split.whenFalse());
    }

    Split unsplit() {
        return new Split(current, current);
    }

    private FlowNode create(FlowStep step) {
        FlowNode node = new FlowNode(nodes.size(), function, step);
        nodes.add(node);
        return node;
    }
}
