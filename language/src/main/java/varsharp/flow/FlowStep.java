package varsharp.flow;

import java.util.List;
import varsharp.api.Span;
import varsharp.symbols.Symbol;

/** What happens at a node of the graph. */
sealed interface FlowStep {
    /** The steps that have no place in the source. */
    enum Plain implements FlowStep {
        /** Control arrives from any of the predecessors. */
        JOIN,
        /** Control never arrives from the predecessor, which is kept only to say what the dead code follows. */
        DEAD,
        /**
         * A way that an expression cannot go, as in {@code b && false}. Everything counts as assigned after it, but what
         * follows is still reachable by the language's rules, which look no further than statements and constants.
         */
        IMPOSSIBLE,
        /** The start of the node's function. That of a lambda follows the place where it is written. */
        ENTER
    }

    /** A label. Only so many variables were declared before it; those that a backward jump brings are out of scope. */
    record Target(int variables) implements FlowStep {}

    /** A variable comes into being, unassigned. */
    record Create(FlowSlot slot) implements FlowStep {}

    /** The start of a statement. It is {@code silent} if it gets no warning for being unreachable. */
    record Statement(Span span, boolean silent) implements FlowStep {}

    record Read(Span span, FlowSlot slot) implements FlowStep {}

    /** An out parameter is made to name another variable, so the caller's must have been assigned. */
    record Rebind(Span span, FlowSlot slot) implements FlowStep {}

    /** The span is the whole assignment or call. */
    record Write(Span span, FlowSlot slot) implements FlowStep {}

    /** A call of a local function, or its conversion to a delegate. */
    record Use(Span span, FlowFunction function, boolean isCall) implements FlowStep {}

    /** Control goes on from the predecessor, having also run the code between two nodes, such as a finally block. */
    record Through(FlowNode start, FlowNode end) implements FlowStep {}

    /** The function returns, by a statement or by reaching the end of its body. */
    record Leave(Span span, boolean atEnd) implements FlowStep {}

    /** The end of a switch section, which must not be reachable. */
    record SectionEnd(Span label, boolean isLast) implements FlowStep {}

    /**
     * One of several ways that control can take; a witness is told in these.
     *
     * @param mentions the variables and fields that decide it
     */
    record Turn(Way way, Span span, List<Symbol> mentions) implements FlowStep {}

    /** The kinds of turn, each with its wording. */
    enum Way {
        TRUE("{0} is true"),
        FALSE("{0} is false"),
        NULL("{0} is null"),
        NOT_NULL("{0} is not null"),
        NO_ITEMS("{0} has no items"),
        FIRST_ITEM("the loop takes an item from {0}"),
        CASE("the switch goes to {0}"),
        NO_CASE("no case matches {0}"),
        JUMP("{0} is taken"),
        CATCH("an exception in the try block is caught here"),
        FINALLY("an exception in the try block leads to the finally block");

        private final String template;

        Way(String template) {
            this.template = template;
        }

        boolean isTest() {
            return this == TRUE || this == FALSE;
        }

        boolean isJump() {
            return this == JUMP || this == CATCH || this == FINALLY;
        }

        String describe(String quoted) {
            return template.replace("{0}", quoted);
        }
    }
}
