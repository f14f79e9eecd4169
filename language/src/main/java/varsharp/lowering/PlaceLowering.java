package varsharp.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.bound.Expr;
import varsharp.nodes.Elements;
import varsharp.nodes.Fields;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Kind;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slot;
import varsharp.runtime.StaticsLayout;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.VariableSymbol;

/** Expressions that stand for a variable or a property. */
final class PlaceLowering {
    private final Lowering lowering;

    PlaceLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    static boolean isVariable(Expr expression) {
        return switch (expression) {
            case Expr.Variable _, Expr.Field _, Expr.Element _, Expr.RefAssign _ -> true;
            case Expr.Property e -> e.property().refKind() != RefKind.NONE;
            case Expr.Call e -> e.method().returnRefKind() != RefKind.NONE;
            case Expr.Conditional e -> e.byRef();
            case Expr.Let e -> isVariable(e.body());
            case Expr.Sequence e -> isVariable(e.result());
            default -> false;
        };
    }

    /** A place for a single access that follows the steps at once. */
    Place forOneUse(Expr expression, Steps steps) {
        return place(expression, steps, false);
    }

    /** A place whose receiver and indices the steps evaluate, so that it can be used later and more than once. */
    Place settled(Expr expression, Steps steps) {
        return place(expression, steps, true);
    }

    /** A ref to a variable, or to a temporary that holds any other value. */
    ValueNode address(Expr expression, boolean writable) {
        int mark = lowering.allocator.mark();
        Steps steps = new Steps(lowering);
        RuntimeType type = lowering.typeOf(expression);
        ValueNode address;
        if (isVariable(expression)) {
            address = forOneUse(expression, steps).address(writable);
        } else {
            ValueNode value = lowering.value(expression);
            address = type.isStruct()
                    ? value
                    : lowering.variables.newCell(type, value, steps).get();
        }
        return lowering.release(mark, steps.then(address));
    }

    private Place place(Expr expression, Steps steps, boolean settle) {
        return switch (expression) {
            case Expr.Variable e -> variable(e, steps, settle);
            case Expr.Field e -> field(e, steps, settle);
            case Expr.Element e -> element(e, steps, settle);
            case Expr.Property e
            when isVariable(e) ->
                through(e, lowering.calls.property(e, steps, false).read(), steps, settle);
            case Expr.Property e -> lowering.calls.property(e, steps, settle);
            case Expr.Call e -> through(e, lowering.calls.call(e), steps, settle);
            case Expr.Conditional e -> through(e, conditionalRef(e), steps, settle);
            case Expr.RefAssign e -> rebind(e, steps, settle);
            case Expr.Let e -> {
                steps.add(lowering.expressions.define(e));
                yield place(e.body(), steps, settle);
            }
            case Expr.Sequence e -> {
                steps.add(lowering.expressions.effects(e.effects()));
                yield place(e.result(), steps, settle);
            }
            default -> throw new IllegalStateException("not assignable at " + expression.span());
        };
    }

    static boolean isWritable(VariableSymbol alias) {
        return alias.refKind() != RefKind.IN;
    }

    private Place rebind(Expr.RefAssign assignment, Steps steps, boolean settle) {
        if (assignment.alias() instanceof Expr.Variable alias) {
            steps.add(lowering.variables.rebind(
                    alias.variable(), address(assignment.target(), isWritable(alias.variable())), assignment.span()));
            return variable(alias, steps, settle);
        }
        Expr.Field alias = (Expr.Field) assignment.alias();
        FieldSymbol field = lowering.instantiation.types.substitute(alias.field());
        Slot slot = lowering.type(field.containingType()).layout().slot(field);
        Supplier<ValueNode> struct = steps.keep(address(alias.receiver(), true));
        ValueNode named = steps.keep(address(assignment.target(), field.refKind() != RefKind.IN))
                .get();
        steps.add(lowering.rules.store(struct.get(), slot, named, assignment.span()));
        return refField(struct, slot, steps, settle, alias.span());
    }

    /** The variable that a ref field names now, since the value that is to be assigned may rebind the field. */
    private Place refField(Supplier<ValueNode> struct, Slot slot, Steps steps, boolean settle, Span span) {
        Supplier<ValueNode> ref = () -> new Fields.Read(struct.get(), slot);
        return new StoredPlace.Through(
                slot.type(),
                settle ? steps.keep(ref.get()) : ref,
                () -> new Fields.Address(struct.get(), slot),
                lowering.rules,
                span);
    }

    private ValueNode conditionalRef(Expr.Conditional conditional) {
        return lowering.control.conditional(
                lowering.value(conditional.condition()),
                address(conditional.whenTrue(), true),
                address(conditional.whenFalse(), true));
    }

    private Place variable(Expr.Variable use, Steps steps, boolean settle) {
        Place place = lowering.variables.place(use.variable(), use.span());
        if (settle && lowering.instantiation.usage.isRebound(use.variable())) {
            // The value to be assigned may rebind the ref, and the assignment goes to what it named before.
            return new StoredPlace.Through(
                    place.type(), steps.keep(place.address(true)), place::via, lowering.rules, use.span());
        }
        return place;
    }

    private Place through(Expr expression, ValueNode ref, Steps steps, boolean settle) {
        return new StoredPlace.Through(
                lowering.typeOf(expression), operand(ref, steps, settle), null, lowering.rules, expression.span());
    }

    private static Supplier<ValueNode> operand(ValueNode node, Steps steps, boolean settle) {
        return settle ? steps.keep(node) : () -> node;
    }

    private Place field(Expr.Field access, Steps steps, boolean settle) {
        return field(access.receiver(), access.field(), access.span(), steps, settle);
    }

    Place field(Expr receiver, FieldSymbol named, Span span, Steps steps, boolean settle) {
        FieldSymbol field = lowering.instantiation.types.substitute(named);
        RuntimeType owner = lowering.program.types().of(field.containingType());
        Place place = field.isStatic()
                ? staticField(owner, field, span)
                : instanceField(receiver, owner.layout().slot(field), span, steps, settle);
        return field.isVolatile() ? lowering.rules.asVolatile(place) : place;
    }

    private Place instanceField(Expr receiver, Slot slot, Span span, Steps steps, boolean settle) {
        if (slot.isAlias()) {
            return refField(steps.keep(address(receiver, true)), slot, steps, settle, span);
        }
        if (lowering.typeOf(receiver).isStruct() && isVariable(receiver)) {
            Place struct = place(receiver, steps, settle);
            // A struct is never re-seated, so a variable's storage can be found again at no cost.
            Supplier<ValueNode> holder = receiver instanceof Expr.Variable || !settle
                    ? () -> struct.address(true)
                    : steps.keep(struct.address(true));
            return new StoredPlace.InSlot(holder, slot, struct, lowering.rules, span);
        }
        return new StoredPlace.InSlot(reference(receiver, steps, settle), slot, null, lowering.rules, span);
    }

    /** {@code this} cannot change and is no news to an observer, so it is just read again. */
    Supplier<ValueNode> reference(Expr receiver, Steps steps, boolean settle) {
        if (receiver instanceof Expr.Variable use
                && use.variable() instanceof ParameterSymbol parameter
                && parameter.isThis()) {
            return ((StoredPlace) lowering.variables.place(parameter, use.span()))::content;
        }
        return operand(lowering.value(receiver), steps, settle);
    }

    private Place staticField(RuntimeType owner, FieldSymbol field, Span span) {
        StaticsLayout statics = owner.statics();
        boolean perThread = field.isThreadStatic();
        Supplier<ValueNode> holder = () -> perThread
                ? new Fields.StaticHolder(statics, true)
                : lowering.rules.sharedStatics(lowering.program, statics);
        Slot slot = (perThread ? statics.perThread() : statics.shared()).slot(field);
        Place place = new StoredPlace.InSlot(holder, slot, null, lowering.rules, span);
        return needsInitializing(statics)
                ? new GuardedPlace(place, () -> new Fields.Initialize(statics), false)
                : place;
    }

    private boolean needsInitializing(StaticsLayout statics) {
        if (statics.initializer() == null || statics.initializer() == lowering.instantiation.symbol) {
            return false;
        }
        return lowering.rules.mayBeUninitialized(lowering.program, statics);
    }

    private Place element(Expr.Element access, Steps steps, boolean settle) {
        ValueNode[] operands = new ValueNode[access.indices().size() + 1];
        operands[0] = lowering.value(access.array());
        for (int i = 1; i < operands.length; i++) {
            operands[i] = index(access.indices().get(i - 1));
        }
        List<Supplier<ValueNode>> parts = new ArrayList<>();
        for (ValueNode operand : settle ? operands : steps.order(operands)) {
            parts.add(operand(operand, steps, settle));
        }
        return new StoredPlace.InArray(
                lowering.typeOf(access),
                parts.getFirst(),
                parts.subList(1, parts.size()),
                lowering.rules,
                access.span());
    }

    /** An array index or size as an int. */
    ValueNode index(Expr index) {
        ValueNode value = lowering.value(index);
        return value.kind() == Kind.LONG ? new Elements.NarrowIndex(value) : value;
    }
}
