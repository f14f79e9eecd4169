package varsharp.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import varsharp.api.Explanation;
import varsharp.api.Explanation.State;
import varsharp.api.Span;
import varsharp.flow.escape.EscapeAnalysis;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.VariableSymbol;

/**
 * Reads what is known of the variables at one point off a solved graph.
 *
 * @param confined the variables whose scope is less than the statement that creates them
 */
record StateReader(Slots slots, VariableUsage usage, EscapeAnalysis escapes, Map<VariableSymbol, Span> confined) {
    List<Explanation.Variable> variables(List<VariableSymbol> innermostFirst, int offset, Split split) {
        List<Explanation.Variable> variables = new ArrayList<>();
        Set<String> names = new HashSet<>();
        FlowFunction local = split.whenTrue().function().nearestLocal();
        for (VariableSymbol variable : innermostFirst) {
            boolean isOuter = local != null && !usage.isDeclaredIn(variable, local);
            if (isInScope(variable, offset)
                    && names.add(variable.name())
                    && (!isOuter || usage.isCapturedBy(variable, local))) {
                variables.add(describe(variable, split, isOuter));
            }
        }
        return variables.reversed();
    }

    private boolean isInScope(VariableSymbol variable, int offset) {
        Span region = confined.get(variable);
        return variable instanceof ParameterSymbol
                || (variable.span().start() < offset && (region == null || offset <= region.end()));
    }

    private Explanation.Variable describe(VariableSymbol variable, Split split, boolean isOuter) {
        FlowSlot slot = slots.of(variable);
        boolean captured = usage.isCaptured(variable);
        return new Explanation.Variable(
                variable.name(),
                slot == null ? State.ASSIGNED : state(slot, split, isOuter),
                captured,
                slot == null ? List.of() : fields(slot, split, captured, isOuter),
                escapes.reachOfReference(variable),
                escapes.reachOfValue(variable));
    }

    private static List<Explanation.Variable> fields(FlowSlot slot, Split split, boolean captured, boolean isOuter) {
        List<Explanation.Variable> fields = new ArrayList<>();
        for (FlowSlot field : slot.fields()) {
            fields.add(new Explanation.Variable(
                    field.name(),
                    state(field, split, isOuter),
                    captured,
                    fields(field, split, captured, isOuter),
                    null,
                    null));
        }
        return fields;
    }

    private static State state(FlowSlot slot, Split split, boolean isOuter) {
        State state = state(slot, split);
        return isOuter && state == State.UNASSIGNED ? State.FROM_CALLER : state;
    }

    /** An outcome that cannot happen says nothing worth showing. */
    private static State state(FlowSlot slot, Split split) {
        boolean lacksWhenTrue = split.whenTrue().lacks(slot);
        boolean lacksWhenFalse = split.whenFalse().lacks(slot);
        if (lacksWhenTrue == lacksWhenFalse
                || !split.whenTrue().isReachable()
                || !split.whenFalse().isReachable()) {
            return lacksWhenTrue || lacksWhenFalse ? State.UNASSIGNED : State.ASSIGNED;
        }
        return lacksWhenTrue ? State.WHEN_FALSE : State.WHEN_TRUE;
    }
}
