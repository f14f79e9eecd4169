package varsharp.lowering;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.nodes.Blocks;
import varsharp.nodes.Events;
import varsharp.nodes.StepNode;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Observer;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.RefKind;

/** Blocks, and the statements that neither repeat nor catch. */
final class StatementLowering {
    /** Keeps the tree shallow enough for the JIT. */
    private static final int MOST_NESTED_GUARDS = 16;

    private final Lowering lowering;

    StatementLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    /** Null for a statement that does nothing when it runs. */
    private StepNode lower(Stmt statement) {
        return switch (statement) {
            case Stmt.LocalFunction _, Stmt.Labeled _ -> null;
            case Stmt.Block s -> block(s);
            case Stmt.Declare s -> s.initializer() == null || s.local().isConst() ? null : marked(s, declare(s));
            case Stmt.Evaluate s -> marked(s, lowering.expressions.effect(s.expression()));
            case Stmt.If s ->
                marked(
                        s,
                        lowering.control.branch(
                                lowering.value(s.condition()), statement(s.whenTrue()), optional(s.whenFalse())));
            case Stmt.Loop s -> lowering.loops.loop(s).asStatement(s.span(), lowering.variables.visible());
            case Stmt.ForEach s -> marked(s, lowering.loops.forEach(s));
            case Stmt.Switch s -> marked(s, lowering.jumps.switchStatement(s));
            case Stmt.Jump s -> jump(s, Observer.Escape.JUMP, lowering.jumps.jump(s.target()));
            case Stmt.Return s ->
                jump(s, Observer.Escape.RETURN, new Blocks.Jump(storeResult(s.value()), StepNode.RETURN));
            case Stmt.Yield s -> marked(s, lowering.machine.yieldReturn(lowering.value(s.value())));
            case Stmt.Throw s -> marked(s, lowering.tries.throwStatement(s));
            case Stmt.Try s -> lowering.tries.tryStatement(s);
        };
    }

    StepNode statement(Stmt statement) {
        StepNode step = optional(statement);
        return step == null ? Nodes.noStep() : step;
    }

    StepNode optional(Stmt statement) {
        if (statement == null) {
            return null;
        }
        int top = lowering.allocator.frameTop();
        int mark = lowering.allocator.mark();
        StepNode step = lower(statement);
        lowering.allocator.resetFrameTop(top);
        return lowering.release(mark, step);
    }

    private StepNode marked(Stmt statement, StepNode step) {
        return marked(statement.span(), step);
    }

    private StepNode jump(Stmt statement, Observer.Escape kind, StepNode step) {
        StepNode event = lowering.jumpEvent(kind, statement.span());
        return marked(statement, event == null ? step : lowering.control.block(event, step));
    }

    StepNode marked(Span span, StepNode step) {
        return lowering.control
                .block(lowering.statementEvent(span), step)
                .asStatement(span, lowering.variables.visible());
    }

    private StepNode block(Stmt.Block block) {
        Variables.Scope scope = lowering.variables.open(block.locals(), block.span());
        return scope.around(sequence(block.statements()));
    }

    StepNode sequence(List<Stmt> statements) {
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.Labeled labeled && lowering.instantiation.usage.isJumpedTo(labeled.label())) {
                return lowering.jumps.labelled(statements);
            }
        }
        return straight(statements, 0);
    }

    /**
     * Statements with no label among them. What follows an {@code if} that always jumps becomes its else branch, so that
     * the path which has a result does not merge with one that has none, which would defeat escape analysis.
     */
    StepNode straight(List<Stmt> statements, int guards) {
        List<StepNode> steps = new ArrayList<>();
        for (int i = 0; i < statements.size(); i++) {
            if (statements.get(i) instanceof Stmt.If guard
                    && guard.whenFalse() == null
                    && endsInReturn(guard.whenTrue())
                    && guards < MOST_NESTED_GUARDS
                    && lowering.rules.regroups()) {
                ValueNode condition = lowering.value(guard.condition());
                StepNode leaving = statement(guard.whenTrue());
                StepNode rest = straight(statements.subList(i + 1, statements.size()), guards + 1);
                steps.add(marked(guard, lowering.control.branch(condition, leaving, rest)));
                break;
            }
            steps.add(optional(statements.get(i)));
        }
        return lowering.control.block(steps);
    }

    private static boolean endsInReturn(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            return !block.statements().isEmpty()
                    && endsInReturn(block.statements().getLast());
        }
        return statement instanceof Stmt.Return;
    }

    private StepNode declare(Stmt.Declare declare) {
        LocalSymbol local = declare.local();
        if (local.isRef()) {
            ValueNode address = lowering.places.address(declare.initializer(), PlaceLowering.isWritable(local));
            return lowering.variables.rebind(local, address, declare.span());
        }
        if (local.isTemporary()
                && (PlaceLowering.isVariable(declare.initializer())
                        || declare.initializer() instanceof Expr.Property)) {
            // Of the statements that keep a value in a temporary, only using calls a struct's method on it.
            lowering.hiddenCopies.put(local, Events.Report.Topic.USING_COPY);
        }
        Steps steps = new Steps(lowering);
        Span name = local.span() == null ? declare.span() : local.span();
        lowering.assignments.write(lowering.variables.place(local, name), lowering.value(declare.initializer()), steps);
        return steps.toStep();
    }

    private StepNode storeResult(Expr value) {
        if (value == null) {
            return null;
        }
        if (lowering.result == null || value.type().isVoid()) {
            return lowering.expressions.effect(value);
        }
        RefKind returns = lowering.instantiation.body.method().returnRefKind();
        return lowering.result.set(
                returns == RefKind.NONE
                        ? lowering.value(value)
                        : lowering.places.address(value, returns == RefKind.REF));
    }
}
