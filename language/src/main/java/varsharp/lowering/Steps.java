package varsharp.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import varsharp.nodes.Constants;
import varsharp.nodes.StepNode;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Kind;

/** The effects that must come before an expression or statement, gathered while its parts are lowered. */
final class Steps {
    private final Lowering lowering;
    private final List<StepNode> steps = new ArrayList<>();

    Steps(Lowering lowering) {
        this.lowering = lowering;
    }

    boolean isEmpty() {
        return steps.isEmpty();
    }

    void add(StepNode step) {
        if (step != null) {
            steps.add(step);
        }
    }

    /** Evaluates a value now, for use any number of times later. */
    Supplier<ValueNode> keep(ValueNode value) {
        if (value instanceof Constants.Literal literal) {
            return () -> new Constants.Literal(literal.kind(), literal.value());
        }
        return store(value);
    }

    Storage store(ValueNode value) {
        Storage temporary = lowering.allocator.temporary(value.kind());
        steps.add(temporary.set(value));
        return temporary;
    }

    /** Evaluates a value now, for one use; after that use nothing here keeps it alive. */
    ValueNode setAside(ValueNode value) {
        if (value instanceof Constants.Literal) {
            return value;
        }
        return lowering.rules.take(store(value), value.kind());
    }

    /**
     * Sets aside the operands that would otherwise wait on the Java stack, where they would be lost to a suspension or
     * invisible to reachability. Changes the array in place.
     */
    ValueNode[] order(ValueNode... operands) {
        int last = -1;
        boolean holdsReference = false;
        for (int i = 0; i < operands.length; i++) {
            if (lowering.control.pointsIn(operands[i]) != null
                    || (lowering.rules.usesRecords()
                            && holdsReference
                            && lowering.control.runsOtherCode(operands[i]))) {
                last = i;
            }
            holdsReference |= operands[i].kind() == Kind.OBJECT && !(operands[i] instanceof Constants.Literal);
        }
        for (int i = 0; i <= last; i++) {
            operands[i] = setAside(operands[i]);
        }
        return operands;
    }

    ValueNode then(ValueNode value) {
        return steps.isEmpty() ? value : lowering.control.before(lowering.control.block(steps), value);
    }

    StepNode then(StepNode last) {
        add(last);
        return lowering.control.block(steps);
    }

    StepNode toStep() {
        return lowering.control.block(steps);
    }
}
