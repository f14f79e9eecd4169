package varsharp.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Span;
import varsharp.diagnostics.FlowProblem;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PropertySymbol;

/** Finds the reads and exits of a solved graph at which a slot may be unassigned. */
final class AssignmentCheck {
    private final FlowGraph graph;
    private final CapturedReads captured;
    private final Set<FlowSlot> reported = new HashSet<>();
    private final List<AssignmentError> errors = new ArrayList<>();

    private AssignmentCheck(FlowGraph graph) {
        this.graph = graph;
        this.captured = new CapturedReads(graph);
    }

    static List<AssignmentError> errors(FlowGraph graph) {
        AssignmentCheck check = new AssignmentCheck(graph);
        for (FlowNode node : graph.nodes()) {
            switch (node.step()) {
                case FlowStep.Read read -> check.read(node, read);
                case FlowStep.Rebind rebind
                when node.lacks(rebind.slot()) ->
                    check.errors.add(
                            new AssignmentError(FlowProblem.OUT_AT_EXIT, rebind.span(), node, rebind.slot(), null));
                case FlowStep.Use use -> check.use(node, use);
                case FlowStep.Leave leave -> check.leave(node, leave);
                default -> {}
            }
        }
        return check.errors;
    }

    private void read(FlowNode node, FlowStep.Read read) {
        FlowSlot slot = read.slot();
        if (node.lacks(slot) && !captured.leftToCallers(node).intersects(slot.bits()) && reported.add(slot)) {
            errors.add(new AssignmentError(problemOfReading(slot), read.span(), node, slot, null));
        }
    }

    private void use(FlowNode node, FlowStep.Use use) {
        SlotSet missing = captured.of(use.function())
                .intersect(CapturedReads.unassignedBefore(node))
                .minus(captured.leftToCallers(node));
        for (FlowSlot slot : graph.slots().leavesIn(missing)) {
            if (reported.add(slot)) {
                Span innerRead = captured.placeOfRead(use.function(), slot);
                errors.add(new AssignmentError(problemOfReading(slot), use.span(), node, slot, innerRead));
            }
        }
    }

    private static FlowProblem problemOfReading(FlowSlot slot) {
        if (slot.field() != null) {
            return isProperty(slot) ? FlowProblem.UNASSIGNED_PROPERTY : FlowProblem.UNASSIGNED_FIELD;
        }
        if (slot.variable() instanceof ParameterSymbol) {
            return slot.isThis() ? FlowProblem.UNASSIGNED_THIS : FlowProblem.UNASSIGNED_OUT;
        }
        return FlowProblem.UNASSIGNED_LOCAL;
    }

    private static boolean isProperty(FlowSlot slot) {
        return slot.field().associated() instanceof PropertySymbol;
    }

    private void leave(FlowNode node, FlowStep.Leave leave) {
        for (FlowSlot output : node.function().outputs()) {
            for (FlowSlot slot : output.isThis() ? output.fields() : List.of(output)) {
                if (node.lacks(slot)) {
                    errors.add(new AssignmentError(problemOfLeaving(slot), leave.span(), node, slot, null));
                }
            }
        }
    }

    private static FlowProblem problemOfLeaving(FlowSlot slot) {
        if (slot.field() == null) {
            return FlowProblem.OUT_AT_EXIT;
        }
        return isProperty(slot) ? FlowProblem.PROPERTY_AT_EXIT : FlowProblem.FIELD_AT_EXIT;
    }
}
