package varsharp.lowering;

import java.util.List;
import java.util.function.Supplier;
import varsharp.bound.BinaryOperator;
import varsharp.bound.Stmt;
import varsharp.nodes.Blocks;
import varsharp.nodes.Elements;
import varsharp.nodes.IntArithmetic;
import varsharp.nodes.Loop;
import varsharp.nodes.StepNode;
import varsharp.nodes.Tests;
import varsharp.nodes.ValueNode;
import varsharp.runtime.RuntimeType;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.PropertySymbol;

/** {@code while}, {@code do}, {@code for} and {@code foreach}. */
final class LoopLowering {
    private final Lowering lowering;

    LoopLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    StepNode loop(Stmt.Loop loop) {
        Control control = lowering.control;
        int top = lowering.allocator.frameTop();
        int next = lowering.jumps.code(loop.next());
        int exit = lowering.jumps.code(loop.exit());
        if (loop.testsFirst() && loop.locals().isEmpty()) {
            ValueNode condition = condition(loop);
            StepNode body = body(loop.body());
            return repeat(
                    loop,
                    top,
                    control.loop(condition, body, optionalBlock(iterators(loop), head(loop, false)), next, exit));
        }
        Variables.Scope scope = lowering.variables.open(loop.locals(), loop.span());
        StepNode testBefore = loop.testsFirst() ? leaveUnless(loop, exit) : null;
        StepNode body = new Blocks.Exit(body(loop.body()), next);
        StepNode pass =
                control.block(testBefore, body, iterators(loop), loop.testsFirst() ? null : leaveUnless(loop, exit));
        return repeat(loop, top, control.loop(Nodes.truth(true), scope.around(pass), head(loop, false), next, exit));
    }

    private StepNode repeat(Stmt loop, int top, Loop node) {
        return lowering.control.block(head(loop, true), node.owningSlots(top, lowering.allocator.frameSize()));
    }

    private StepNode head(Stmt loop, boolean first) {
        return lowering.rules.loopHead(loop.span(), first);
    }

    private StepNode optionalBlock(StepNode first, StepNode second) {
        return first == null && second == null ? null : lowering.control.block(first, second);
    }

    private StepNode iterators(Stmt.Loop loop) {
        return loop.iterators() == null || loop.iterators().isEmpty()
                ? null
                : lowering.statements.straight(loop.iterators(), 0);
    }

    private ValueNode condition(Stmt.Loop loop) {
        if (loop.condition() == null) {
            return lowering.control.before(lowering.statementEvent(loop.span()), Nodes.truth(true));
        }
        return lowering.control.before(
                lowering.statementEvent(loop.condition().span()), lowering.value(loop.condition()));
    }

    private StepNode leaveUnless(Stmt.Loop loop, int exit) {
        return lowering.control.branch(new Tests.Not(condition(loop)), new Blocks.Jump(null, exit), null);
    }

    /** An empty body counts as a statement, so that a limit on steps can stop the loop. */
    private StepNode body(Stmt body) {
        StepNode step = lowering.statements.statement(body);
        return step.hasStatement() ? step : step.asStatement(body.span(), lowering.variables.visible());
    }

    StepNode forEach(Stmt.ForEach loop) {
        Steps steps = new Steps(lowering);
        steps.add(lowering.variables.define(loop.source(), lowering.value(loop.sourceValue())));
        if (loop.moveNext() == null) {
            return steps.then(overIndices(loop, steps));
        }
        Supplier<StepNode> passes =
                () -> passes(loop, lowering.allocator.frameTop(), lowering.value(loop.moveNext()), null, null);
        return steps.then(
                loop.dispose() == null ? passes.get() : lowering.tries.withFinally(passes, () -> dispose(loop)));
    }

    private StepNode dispose(Stmt.ForEach loop) {
        boolean wasSilent = lowering.silent;
        lowering.silent = true;
        StepNode step = lowering.statements.statement(loop.dispose());
        lowering.silent = wasSilent;
        return step;
    }

    private StepNode overIndices(Stmt.ForEach loop, Steps steps) {
        Place source =
                lowering.variables.place(loop.source(), loop.sourceValue().span());
        RuntimeType type = source.type();
        Storage index = steps.store(Nodes.integer(0));
        ValueNode length;
        ValueNode itemValue;
        if (type.symbol() instanceof NamedType text) {
            length = lowering.calls.invoke(text.property("Length").getter(), type, source.read());
            MethodSymbol charAt = text.property(PropertySymbol.INDEXER_NAME).getter();
            itemValue = lowering.calls.invoke(charAt, type, source.read(), index.get());
        } else {
            length = new Elements.Length(type.element(), source.read());
            itemValue = new StoredPlace.InArray(
                            type.element(),
                            source::read,
                            List.of(index),
                            lowering.rules,
                            loop.sourceValue().span())
                    .read();
        }
        StepNode advance =
                index.set(new IntArithmetic(BinaryOperator.ADD, false, false, index.get(), Nodes.integer(1)));
        return passes(
                loop,
                lowering.allocator.frameTop(),
                Tests.compare(BinaryOperator.LESS, false, index.get(), length),
                itemValue,
                advance);
    }

    /** {@code item} and {@code advance} are null when an enumerator does their work. */
    private StepNode passes(Stmt.ForEach loop, int top, ValueNode hasMore, ValueNode item, StepNode advance) {
        Control control = lowering.control;
        ValueNode condition =
                control.before(lowering.statementEvent(loop.sourceValue().span()), hasMore);
        Variables.Scope scope = lowering.variables.open(loop.locals(), loop.span());
        int mark = lowering.allocator.mark();
        StepNode receive = item == null ? null : lowering.variables.define(loop.item(), item);
        StepNode start = lowering.release(mark, control.block(receive, lowering.statements.statement(loop.start())));
        StepNode pass = scope.around(control.block(start, body(loop.body())));
        StepNode step = optionalBlock(advance, head(loop, true));
        return repeat(
                loop,
                top,
                control.loop(
                        condition, pass, step, lowering.jumps.code(loop.next()), lowering.jumps.code(loop.exit())));
    }
}
