package varsharp.lowering;

import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import varsharp.nodes.Blocks;
import varsharp.nodes.CallNode;
import varsharp.nodes.Conditional;
import varsharp.nodes.Constants;
import varsharp.nodes.Fields;
import varsharp.nodes.Loop;
import varsharp.nodes.Sequences;
import varsharp.nodes.StepNode;
import varsharp.nodes.Suspensions;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Slot;

/**
 * Builds the nodes that put others in order or choose between them. Where there is a suspension point inside, it adds
 * what leads back to that point; see {@link Suspensions}.
 */
final class Control {
    /** What lies inside a node. */
    private record Summary(Suspensions.Range points, boolean calls) {}

    private final IdentityHashMap<Node, Summary> summaries = new IdentityHashMap<>();
    private int points;

    StepNode suspend(Slot state, boolean inExpression) {
        return new Suspensions.Point(++points, Allocator.MACHINE.get(), state, inExpression);
    }

    /** The suspension points inside a node, or null. */
    Suspensions.Range pointsIn(Node node) {
        return points == 0 || node == null ? null : summary(node).points();
    }

    /** Whether other statements may run while the node is being evaluated. */
    boolean runsOtherCode(Node node) {
        return summary(node).calls() || pointsIn(node) != null;
    }

    private Summary summary(Node node) {
        Summary known = summaries.get(node);
        if (known == null) {
            Suspensions.Range inside = node instanceof Suspensions.Point point
                    ? new Suspensions.Range(point.number(), point.number())
                    : null;
            boolean calls = node instanceof CallNode || node instanceof Fields.Initialize;
            for (Node child : node.getChildren()) {
                Summary part = summary(child);
                inside = Suspensions.Range.union(inside, part.points());
                calls |= part.calls();
            }
            known = new Summary(inside, calls);
            summaries.put(node, known);
        }
        return known;
    }

    StepNode block(StepNode... steps) {
        return block(Arrays.asList(steps));
    }

    /** Nulls among the steps are left out. */
    StepNode block(List<StepNode> steps) {
        List<StepNode> present = new ArrayList<>(steps.size());
        boolean pointFollows = false;
        for (StepNode step : steps.reversed()) {
            if (step != null) {
                present.add(pointFollows ? skippable(step) : step);
                pointFollows |= pointsIn(step) != null;
            }
        }
        if (present.size() < 2) {
            return present.isEmpty() ? Nodes.noStep() : present.getFirst();
        }
        return new Blocks.Block(present.reversed().toArray(new StepNode[0]));
    }

    private StepNode skippable(StepNode step) {
        return new Suspensions.Skippable(step, pointsIn(step));
    }

    ValueNode before(StepNode effect, ValueNode value) {
        if (effect == null) {
            return value;
        }
        return new Sequences.Before(pointsIn(value) == null ? effect : skippable(effect), value);
    }

    StepNode branch(ValueNode condition, StepNode whenTrue, StepNode whenFalse) {
        if (condition instanceof Constants.Literal known) {
            return block((Boolean) known.value() ? whenTrue : whenFalse);
        }
        return new Blocks.If(steering(condition, pointsIn(whenTrue), pointsIn(whenFalse) != null), whenTrue, whenFalse);
    }

    ValueNode conditional(ValueNode condition, ValueNode whenTrue, ValueNode whenFalse) {
        if (condition instanceof Constants.Literal known) {
            return (Boolean) known.value() ? whenTrue : whenFalse;
        }
        return new Conditional(
                steering(condition, pointsIn(whenTrue), pointsIn(whenFalse) != null), whenTrue, whenFalse);
    }

    ValueNode and(ValueNode left, ValueNode right) {
        return conditional(left, right, Nodes.truth(false));
    }

    ValueNode or(ValueNode left, ValueNode right) {
        return conditional(left, Nodes.truth(true), right);
    }

    StepNode choice(List<ValueNode> conditions, List<StepNode> branches) {
        ValueNode[] steered = new ValueNode[conditions.size()];
        for (int i = 0; i < steered.length; i++) {
            steered[i] = steering(conditions.get(i), pointsIn(branches.get(i)), points > 0);
        }
        return new Blocks.Choice(steered, branches.toArray(new StepNode[0]));
    }

    Loop loop(ValueNode condition, StepNode body, StepNode step, int next, int exit) {
        Suspensions.Range inside = Suspensions.Range.union(pointsIn(body), pointsIn(step));
        StepNode pass = pointsIn(step) == null ? body : skippable(body);
        return new Loop(steering(condition, inside, false), pass, step, next, exit);
    }

    private ValueNode steering(ValueNode condition, Suspensions.Range whenTrue, boolean pointsWhenFalse) {
        if (whenTrue == null && !pointsWhenFalse) {
            return condition;
        }
        return new Suspensions.Steering(condition, pointsIn(condition), whenTrue);
    }
}
