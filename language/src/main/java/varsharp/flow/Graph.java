package varsharp.flow;

import java.util.ArrayList;
import java.util.List;
import varsharp.flow.Step.Plain;
import varsharp.source.Span;
import varsharp.symbols.Symbol;

/** The control-flow graph of one body and the functions nested in it, with the point at which it is being extended. */
final class Graph {
    private final List<Node> nodes = new ArrayList<>();
    private final Slots slots = new Slots();
    private final SuspendedRefStructs refStructs = new SuspendedRefStructs(this);
    private Function function;
    private Node current;
    private Node statement;

    List<Node> nodes() {
        return nodes;
    }

    Slots slots() {
        return slots;
    }

    SuspendedRefStructs refStructs() {
        return refStructs;
    }

    Function function() {
        return function;
    }

    Node current() {
        return current;
    }

    /** The start of the statement that began last. */
    Node statement() {
        return statement;
    }

    /** Goes on from a node, in that node's function. */
    void moveTo(Node node) {
        current = node;
        function = node.function();
    }

    /** Starts a function. Only a lambda takes over the state of the place where it is written. */
    void enter(Function entered) {
        function = entered;
        entered.begin(slots.variableCount());
        current = entered.isLambda() ? after(current, Plain.ENTER) : create(Plain.ENTER);
    }

    /** Makes a node that follows the current one and becomes current. */
    Node add(Step step) {
        current = after(current, step);
        if (step instanceof Step.Statement) {
            statement = current;
        }
        return current;
    }

    Node after(Node predecessor, Step step) {
        Node node = create(step);
        node.follow(predecessor);
        return node;
    }

    Node turn(Node predecessor, Step.Way way, Span span, List<Symbol> mentions) {
        return after(predecessor, new Step.Turn(way, span, mentions));
    }

    /** A node that control cannot reach. */
    Node dead() {
        return after(current, Plain.DEAD);
    }

    /** A node for a way that an expression cannot go. */
    Node impossible() {
        return after(current, Plain.IMPOSSIBLE);
    }

    Node join(Node first, Node second) {
        return first == second ? first : join(List.of(first, second));
    }

    Node join(List<Node> predecessors) {
        Node node = create(Plain.JOIN);
        for (Node predecessor : predecessors) {
            node.follow(predecessor);
        }
        return node;
    }

    Split join(Split first, Split second) {
        Node whenTrue = join(first.whenTrue(), second.whenTrue());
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

    private Node create(Step step) {
        Node node = new Node(nodes.size(), function, step);
        nodes.add(node);
        return node;
    }
}
