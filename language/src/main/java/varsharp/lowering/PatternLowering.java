package varsharp.lowering;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import varsharp.bound.Expr;
import varsharp.bound.Pattern;
import varsharp.nodes.Blocks;
import varsharp.nodes.StepNode;
import varsharp.nodes.Tests;
import varsharp.nodes.ValueNode;
import varsharp.runtime.RuntimeType;
import varsharp.symbols.LocalSymbol;

/** Patterns as conditions, and the expressions built on them. */
final class PatternLowering {
    private final Lowering lowering;
    private final IdentityHashMap<Pattern.Fetch, Memory> memories = new IdentityHashMap<>();

    /** What a fetch gave, for those that repeat it. */
    private record Memory(Storage isFilled, List<Storage> values) {}

    PatternLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    ValueNode is(Expr.Is test) {
        StepNode define = lowering.variables.define(test.input(), lowering.value(test.operand()));
        int mark = lowering.allocator.mark();
        ValueNode matches = lowering.control.before(prepare(List.of(test.pattern())), matches(test.pattern(), null));
        return lowering.control.before(define, lowering.release(mark, matches));
    }

    /** What must run before the patterns of one switch or {@code is} are tried, or null. */
    StepNode prepare(List<Pattern> patterns) {
        // A v1 schedule counts a fetch for each pattern.
        if (lowering.isVersion1()) {
            return null;
        }
        Steps steps = new Steps(lowering);
        for (List<Pattern.Fetch> group : RepeatedFetches.in(patterns)) {
            Memory memory = new Memory(steps.store(Nodes.truth(false)), new ArrayList<>());
            for (LocalSymbol temporary : group.getFirst().temporaries()) {
                RuntimeType type = lowering.type(temporary.type());
                memory.values().add(steps.store(type.isStruct() ? Nodes.nothing() : Nodes.defaultValue(type)));
            }
            for (Pattern.Fetch fetch : group) {
                memories.put(fetch, memory);
            }
        }
        return steps.isEmpty() ? null : steps.toStep();
    }

    /** Whether the pattern matches and the guard, if there is one, holds. */
    ValueNode matches(Pattern pattern, Expr guard) {
        int mark = lowering.allocator.mark();
        ValueNode matches = lowering.release(mark, condition(pattern));
        return guard == null ? matches : lowering.control.and(matches, lowering.value(guard));
    }

    private ValueNode condition(Pattern pattern) {
        Control control = lowering.control;
        return switch (pattern) {
            case Pattern.Any _ -> Nodes.truth(true);
            case Pattern.Compare compare -> lowering.value(compare.condition());
            case Pattern.TypeTest test -> typeTest(test);
            case Pattern.Fetch fetch -> control.before(fetch(fetch), Nodes.truth(true));
            case Pattern.Bind bind -> control.before(bind(bind), Nodes.truth(true));
            case Pattern.All all -> all(all.parts());
            case Pattern.Either either -> control.or(condition(either.left()), condition(either.right()));
            case Pattern.Not not -> new Tests.Not(condition(not.operand()));
        };
    }

    private ValueNode all(List<Pattern> parts) {
        if (parts.isEmpty()) {
            return Nodes.truth(true);
        }
        ValueNode first = condition(parts.getFirst());
        return parts.size() == 1 ? first : lowering.control.and(first, all(parts.subList(1, parts.size())));
    }

    private ValueNode typeTest(Pattern.TypeTest test) {
        Place input = lowering.variables.place(test.input(), test.span());
        RuntimeType type = lowering.type(test.narrowed().type());
        ValueNode narrowed = lowering.conversions.narrow(input.read(), input.type(), type, test.span());
        StepNode define = lowering.variables.define(test.narrowed(), narrowed);
        ValueNode hasType = lowering.conversions.hasType(input.read(), input.type(), type);
        return lowering.control.and(hasType, lowering.control.before(define, Nodes.truth(true)));
    }

    private StepNode fetch(Pattern.Fetch fetch) {
        Steps steps = new Steps(lowering);
        for (LocalSymbol temporary : fetch.temporaries()) {
            steps.add(lowering.variables.define(temporary, null));
        }
        StepNode effect = lowering.expressions.effect(fetch.effect());
        Memory memory = memories.get(fetch);
        if (memory == null) {
            return steps.then(effect);
        }
        Steps recall = new Steps(lowering);
        Steps remember = new Steps(lowering);
        remember.add(effect);
        for (int i = 0; i < memory.values().size(); i++) {
            Place temporary = lowering.variables.place(fetch.temporaries().get(i), fetch.span());
            recall.add(temporary.write(memory.values().get(i).get()));
            remember.add(memory.values().get(i).set(temporary.read()));
        }
        remember.add(memory.isFilled().set(Nodes.truth(true)));
        return steps.then(lowering.control.branch(memory.isFilled().get(), recall.toStep(), remember.toStep()));
    }

    private StepNode bind(Pattern.Bind bind) {
        Place input = lowering.variables.place(bind.input(), bind.span());
        Place variable = lowering.variables.place(bind.variable(), bind.span());
        return variable.write(
                lowering.conversions.convert(input.read(), input.type(), variable.type(), false, bind.span()));
    }

    /** Each arm is a statement that stores the result and jumps to the end, so that it can be a scope. */
    ValueNode switchExpression(Expr.Switch choice) {
        Steps steps = new Steps(lowering);
        steps.add(lowering.variables.define(choice.input(), lowering.value(choice.operand())));
        List<Pattern> patterns = new ArrayList<>();
        for (Expr.Arm arm : choice.arms()) {
            patterns.add(arm.pattern());
        }
        steps.add(prepare(patterns));
        Storage result = lowering.allocator.temporary(lowering.typeOf(choice).kind());
        int done = lowering.jumps.newCode();
        List<StepNode> arms = new ArrayList<>();
        for (Expr.Arm arm : choice.arms()) {
            Variables.Scope scope = lowering.variables.open(arm.locals(), arm.span());
            ValueNode matches = matches(arm.pattern(), arm.guard());
            arms.add(scope.around(lowering.control.branch(
                    matches, new Blocks.Jump(result.set(lowering.value(arm.value())), done), null)));
        }
        arms.add(
                choice.otherwise() == null
                        ? null
                        : new Blocks.Jump(lowering.expressions.effect(choice.otherwise()), done));
        steps.add(new Blocks.Exit(lowering.control.block(arms), done));
        return steps.then(result.get());
    }
}
