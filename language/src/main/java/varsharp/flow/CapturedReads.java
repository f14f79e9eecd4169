package varsharp.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import varsharp.api.Span;

/** For each local function, the outer variables that it may read before assigning them, itself or through others. */
final class CapturedReads {
    private final Slots slots;
    private final Map<FlowFunction, SlotSet> reads = new HashMap<>();
    private final Map<FlowFunction, List<FlowNode>> sources = new HashMap<>();
    private final Set<FlowFunction> changed = new LinkedHashSet<>();

    CapturedReads(FlowGraph graph) {
        slots = graph.slots();
        for (FlowNode node : graph.nodes()) {
            if (node.step() instanceof FlowStep.Read read) {
                record(node, read.slot().bits());
            }
        }
        while (!changed.isEmpty()) {
            FlowFunction function = changed.iterator().next();
            changed.remove(function);
            for (FlowNode use : function.uses()) {
                record(use, of(function));
            }
        }
    }

    /** What may be unassigned just before a read or a use. */
    static SlotSet unassignedBefore(FlowNode node) {
        SlotSet state = node.predecessors().getFirst().unassigned();
        return state == null ? SlotSet.EMPTY : state;
    }

    private void record(FlowNode node, SlotSet wanted) {
        FlowFunction function = node.function().nearestLocal();
        if (function == null) {
            return;
        }
        SlotSet before = of(function);
        SlotSet after = before.union(wanted.intersect(unassignedBefore(node)).intersect(leftToCallers(node)));
        if (after != before) {
            reads.put(function, after);
            sources.computeIfAbsent(function, _ -> new ArrayList<>()).add(node);
            changed.add(function);
        }
    }

    SlotSet of(FlowFunction function) {
        return reads.getOrDefault(function, SlotSet.EMPTY);
    }

    /** The slots that are not checked at a node, because the local function around it captures them. */
    SlotSet leftToCallers(FlowNode node) {
        FlowFunction function = node.function().nearestLocal();
        return function == null ? SlotSet.EMPTY : slots.firstVariables(function.outerVariables());
    }

    /** The place in a function that makes it need a slot: a read, or a use of another function. */
    Span placeOfRead(FlowFunction function, FlowSlot slot) {
        for (FlowNode node : sources.get(function)) {
            if (unassignedBefore(node).intersects(slot.bits())) {
                if (node.step() instanceof FlowStep.Read read
                        && read.slot().bits().intersects(slot.bits())) {
                    return read.span();
                }
                if (node.step() instanceof FlowStep.Use use
                        && of(use.function()).intersects(slot.bits())) {
                    return use.span();
                }
            }
        }
        return function.method().span();
    }
}
