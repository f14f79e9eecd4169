package varsharp.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import varsharp.bound.Expr;
import varsharp.nodes.Conditional;
import varsharp.nodes.Constants;
import varsharp.nodes.Events;
import varsharp.nodes.Exceptions;
import varsharp.nodes.Sequences;
import varsharp.nodes.StepNode;
import varsharp.nodes.Tests;
import varsharp.nodes.ValueNode;
import varsharp.runtime.RuntimeType;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.RefKind;

/** Expressions, for their value or only for their effect. */
final class ExpressionLowering {
    private final Lowering lowering;

    ExpressionLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    ValueNode value(Expr expression) {
        int mark = lowering.allocator.mark();
        lowering.allocator.nestExpression(1);
        ValueNode value = lower(expression);
        lowering.allocator.nestExpression(-1);
        return lowering.release(mark, value);
    }

    StepNode effect(Expr expression) {
        int mark = lowering.allocator.mark();
        Steps steps = new Steps(lowering);
        lowering.allocator.nestExpression(1);
        switch (expression) {
            case Expr.Assign assign -> lowering.assignments.assign(assign, steps);
            case Expr.Update update -> lowering.assignments.update(update, steps);
            // A v1 schedule counts a read of the variable.
            case Expr.RefAssign assign when !lowering.isVersion1() -> lowering.places.forOneUse(assign, steps);
            case Expr.Let let -> steps.add(lowering.control.block(define(let), effect(let.body())));
            case Expr.Sequence sequence ->
                steps.add(lowering.control.block(effects(sequence.effects()), effect(sequence.result())));
            default -> steps.add(new Sequences.Discard(lower(expression)));
        }
        lowering.allocator.nestExpression(-1);
        return lowering.release(mark, steps.toStep());
    }

    StepNode effects(List<Expr> expressions) {
        List<StepNode> steps = new ArrayList<>();
        for (Expr expression : expressions) {
            steps.add(effect(expression));
        }
        return lowering.control.block(steps);
    }

    private ValueNode lower(Expr expression) {
        Control control = lowering.control;
        return switch (expression) {
            case Expr.Literal e -> literal(e);
            case Expr.Default _, Expr.Discard _ -> Nodes.defaultValue(lowering.typeOf(expression));
            case Expr.Variable _, Expr.Field _, Expr.Element _, Expr.Property _, Expr.RefAssign _ -> read(expression);
            case Expr.Call e -> e.method().returnRefKind() == RefKind.NONE ? lowering.calls.call(e) : read(e);
            case Expr.New e -> lowering.creations.object(e);
            case Expr.NewArray e -> lowering.creations.array(e);
            case Expr.NewDelegate e -> lowering.creations.methodDelegate(e);
            case Expr.Lambda e ->
                lowering.creations.nestedDelegate(e, e.function().method());
            case Expr.Tuple e -> lowering.creations.tuple(e);
            case Expr.DefensiveCopy e -> value(e.variable());

            case Expr.Assign e -> lowering.assignments.assignedValue(e);
            case Expr.Update e -> lowering.assignments.updatedValue(e);
            case Expr.CoalesceAssign e -> lowering.assignments.coalesce(e);
            case Expr.Deconstruct e -> lowering.assignments.deconstruct(e);
            case Expr.Let e -> control.before(define(e), value(e.body()));
            case Expr.Sequence e -> control.before(effects(e.effects()), value(e.result()));
            case Expr.Unary e -> lowering.operators.unary(e);
            case Expr.Binary e -> lowering.operators.binary(e);
            case Expr.Logical e ->
                e.isAnd()
                        ? control.and(value(e.left()), value(e.right()))
                        : control.or(value(e.left()), value(e.right()));
            case Expr.Concat e -> lowering.operators.concat(e);
            case Expr.IsNull e -> isNull(value(e.operand()), lowering.typeOf(e.operand()));
            case Expr.Conditional e -> conditional(e);
            case Expr.Coalesce e -> coalesce(e);
            case Expr.NullConditional e -> nullConditional(e);
            case Expr.Convert e -> lowering.conversions.convert(e);
            case Expr.As e -> lowering.conversions.as(e);
            case Expr.Is e -> lowering.patterns.is(e);
            case Expr.Switch e -> lowering.patterns.switchExpression(e);
            case Expr.TypeOf e -> typeObject(e);
            case Expr.Throw e -> new Exceptions.Throw(lowering.typeOf(e).kind(), exception(e.exception()), false);
            case Expr.Await e -> lowering.machine.await(e);
            case Expr.Invalid e -> throw new IllegalStateException("invalid code at " + e.span());
        };
    }

    /** A harmless condition assigns nothing, so what either operand reads is assigned whichever is chosen. */
    private ValueNode conditional(Expr.Conditional choice) {
        ValueNode condition = value(choice.condition());
        ValueNode node = lowering.control.conditional(condition, value(choice.whenTrue()), value(choice.whenFalse()));
        Harmless harmless = new Harmless(lowering, _ -> true);
        if (node instanceof Conditional branching
                && !lowering.rules.usesRecords()
                && !(condition instanceof Constants.Literal)
                && harmless.is(choice.condition())
                && harmless.is(choice.whenTrue())
                && harmless.is(choice.whenFalse())) {
            branching.allowEvaluatingBoth();
        }
        return node;
    }

    ValueNode exception(Expr thrown) {
        lowering.inliner.coldness++;
        ValueNode exception = value(thrown);
        lowering.inliner.coldness--;
        return exception;
    }

    private ValueNode literal(Expr.Literal literal) {
        RuntimeType type = lowering.typeOf(literal);
        Object value = literal.constant().value();
        if (value == null) {
            return Nodes.defaultValue(type);
        }
        // Equal literals are one object, as in .NET.
        return new Constants.Literal(type.kind(), value instanceof String text ? text.intern() : value);
    }

    private ValueNode read(Expr variable) {
        Steps steps = new Steps(lowering);
        Place place = lowering.places.forOneUse(variable, steps);
        return steps.then(place.read());
    }

    private ValueNode typeObject(Expr.TypeOf typeOf) {
        RuntimeType type =
                typeOf.isUnbound() ? lowering.program.types().of(typeOf.operand()) : lowering.type(typeOf.operand());
        return lowering.rules.perExecution(new Constants.TypeObject(type));
    }

    /** Fills the temporary of a {@code Let}. */
    StepNode define(Expr.Let let) {
        boolean aliases = let.asReceiver() && lowering.typeOf(let.value()).isStruct();
        ValueNode value =
                aliases || let.temporary().isRef() ? lowering.places.address(let.value(), true) : value(let.value());
        return lowering.variables.define(let.temporary(), value);
    }

    ValueNode isNull(ValueNode value, RuntimeType type) {
        if (type.isValueType() && !type.isNullable()) {
            return lowering.control.before(
                    Nodes.isPlain(value) ? null : new Sequences.Discard(value), Nodes.truth(false));
        }
        return new Tests.IsNull(value);
    }

    private ValueNode coalesce(Expr.Coalesce coalesce) {
        Steps steps = new Steps(lowering);
        RuntimeType type = lowering.typeOf(coalesce.left());
        Supplier<ValueNode> left = steps.keep(value(coalesce.left()));
        ValueNode present = lowering.control.before(
                definePresent(coalesce.temporary(), left.get(), type), value(coalesce.present()));
        return steps.then(lowering.control.conditional(isNull(left.get(), type), value(coalesce.right()), present));
    }

    private StepNode definePresent(LocalSymbol temporary, ValueNode value, RuntimeType type) {
        boolean unwraps = type.isNullable() && lowering.type(temporary.type()) != type;
        return lowering.variables.define(temporary, unwraps ? Nodes.unwrap(value, type.element()) : value);
    }

    private ValueNode nullConditional(Expr.NullConditional access) {
        Steps steps = new Steps(lowering);
        RuntimeType type = lowering.typeOf(access.receiver());
        Supplier<ValueNode> receiver = steps.keep(
                type.isStruct() ? lowering.places.address(access.receiver(), true) : value(access.receiver()));
        if (type.isNullable()) {
            lowering.hiddenCopies.put(access.temporary(), Events.Report.Topic.NULLABLE_COPY);
        }
        StepNode define = definePresent(access.temporary(), receiver.get(), type);
        ValueNode present = lowering.control.before(define, Nodes.wrap(value(access.access())));
        return steps.then(lowering.control.conditional(isNull(receiver.get(), type), Nodes.nothing(), present));
    }
}
