package varsharp.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import varsharp.bound.Expr;
import varsharp.nodes.Sequences;
import varsharp.nodes.ValueNode;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;

/** Every form of assignment. The target's receiver and indices are evaluated once, and before the value. */
final class AssignmentLowering {
    private final Lowering lowering;

    AssignmentLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    void assign(Expr.Assign assign, Steps steps) {
        if (assign.target() instanceof Expr.Discard) {
            steps.add(lowering.expressions.effect(assign.value()));
            return;
        }
        // The value may run other code or suspend, and the target's operands must outlast that.
        boolean settle = lowering.rules.usesRecords()
                || lowering.instantiation.body.method().isAsync();
        Place target = settle
                ? lowering.places.settled(assign.target(), steps)
                : lowering.places.forOneUse(assign.target(), steps);
        write(target, lowering.value(assign.value()), steps);
    }

    /** Assigns a settled place. */
    void write(Place target, ValueNode value, Steps steps) {
        boolean waits = lowering.control.pointsIn(value) != null
                || (lowering.rules.usesRecords() && target instanceof GuardedPlace);
        steps.add(target.write(waits ? steps.keep(value).get() : value));
    }

    ValueNode assignedValue(Expr.Assign assign) {
        if (assign.target() instanceof Expr.Discard) {
            return lowering.value(assign.value());
        }
        Steps steps = new Steps(lowering);
        Place target = lowering.places.settled(assign.target(), steps);
        return writeAndGive(target, lowering.value(assign.value()), steps);
    }

    private ValueNode writeAndGive(Place target, ValueNode value, Steps steps) {
        Supplier<ValueNode> kept = steps.keep(value);
        steps.add(target.write(Nodes.copy(kept.get(), target.type())));
        return steps.then(kept.get());
    }

    void update(Expr.Update update, Steps steps) {
        Place target = readTarget(update, steps, false);
        write(target, lowering.value(update.value()), steps);
    }

    ValueNode updatedValue(Expr.Update update) {
        Steps steps = new Steps(lowering);
        Place target = readTarget(update, steps, update.yieldsOld());
        if (!update.yieldsOld()) {
            return writeAndGive(target, lowering.value(update.value()), steps);
        }
        write(target, lowering.value(update.value()), steps);
        return steps.then(lowering.variables.place(update.old(), update.span()).read());
    }

    private Place readTarget(Expr.Update update, Steps steps, boolean keepsOld) {
        Place target = lowering.places.settled(update.target(), steps);
        Usage usage = lowering.instantiation.usage;
        if (!keepsOld
                && usage.isUsedOnce(update.old())
                && !usage.isAliased(update.old())
                && !target.type().isStruct()) {
            // The old value is the left operand, so it is read first even without a temporary.
            lowering.variables.substitute(update.old(), target);
        } else {
            steps.add(lowering.variables.define(update.old(), target.read()));
        }
        return target;
    }

    ValueNode coalesce(Expr.CoalesceAssign assign) {
        Steps steps = new Steps(lowering);
        Place target = lowering.places.settled(assign.target(), steps);
        Supplier<ValueNode> old = steps.keep(target.read());
        ValueNode assigned = writeAndGive(target, lowering.value(assign.value()), new Steps(lowering));
        ValueNode result = lowering.control.conditional(
                lowering.expressions.isNull(old.get(), target.type()), assigned, old.get());
        return lowering.conversions.convert(
                steps.then(result), target.type(), lowering.typeOf(assign), false, assign.span());
    }

    ValueNode deconstruct(Expr.Deconstruct deconstruct) {
        Steps steps = new Steps(lowering);
        List<Place> targets = new ArrayList<>();
        for (Expr target : deconstruct.targets()) {
            targets.add(target instanceof Expr.Discard ? null : lowering.places.settled(target, steps));
            if (target instanceof Expr.Element && isSealed(target.type())) {
                // Such an element is held by a ref, so its index is checked before the right side runs.
                steps.add(new Sequences.Discard(targets.getLast().address(false)));
            }
        }
        for (LocalSymbol temporary : deconstruct.temporaries()) {
            steps.add(lowering.variables.define(temporary, null));
        }
        steps.add(lowering.expressions.effects(deconstruct.steps()));
        for (int i = 0; i < targets.size(); i++) {
            Expr value = deconstruct.values().get(i);
            if (targets.get(i) == null) {
                steps.add(lowering.expressions.effect(value));
            } else {
                write(targets.get(i), lowering.value(value), steps);
            }
        }
        return steps.then(deconstruct.result() == null ? Nodes.nothing() : lowering.value(deconstruct.result()));
    }

    private static boolean isSealed(TypeSymbol type) {
        return type instanceof NamedType named && named.isSealed();
    }
}
