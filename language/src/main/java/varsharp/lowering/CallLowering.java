package varsharp.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.bound.Argument;
import varsharp.bound.Expr;
import varsharp.nodes.Calls;
import varsharp.nodes.Elements;
import varsharp.nodes.Events;
import varsharp.nodes.Sequences;
import varsharp.nodes.StepNode;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Function;
import varsharp.runtime.Kind;
import varsharp.runtime.RuntimeType;
import varsharp.symbols.ArrayType;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.SpecialType;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;

/** Calls of methods and accessors: receivers, arguments, and whether to dispatch. */
final class CallLowering {
    /** A receiver that has been lowered: a struct's own storage, or the value of any other type. */
    private record Receiver(ValueNode node, RuntimeType type, boolean viaBase) {}

    private final Lowering lowering;

    CallLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    /** The result as the method returns it: for a ref return, the ref. */
    ValueNode call(Expr.Call call) {
        Expr simple = SimpleNumberCalls.replacement(
                call, lowering.instantiation.types, lowering.program.types().table());
        if (simple != null) {
            return lowering.value(simple);
        }
        MethodSymbol named = call.method();
        Steps steps = new Steps(lowering);
        if (named.isNested()) {
            steps.add(lowering.localCallEvent(named, call.span()));
            ValueNode[] arguments = arguments(lowering.variables.environmentFor(named), call.arguments(), steps);
            Kind kind = named.returnRefKind() == RefKind.NONE
                    ? lowering.typeOf(call).kind()
                    : Kind.OBJECT;
            Function function = lowering.instantiation.nestedFunction(named);
            boolean isOwn = named == lowering.instantiation.body.method();
            BaseCase.Call direct = isOwn && lowering.instantiation.usesRegisters()
                    ? all -> lowering.instantiation.recurse(all, false)
                    : all -> new Calls.Direct(kind, function, all, false);
            return steps.then(unlessBaseCase(isOwn, arguments, direct));
        }
        MethodSymbol method = lowering.close(named);
        ValueNode receiver = call.receiver() == null ? Nodes.nothing() : receiver(call.receiver(), method);
        ValueNode[] arguments = arguments(receiver, call.arguments(), steps);
        RuntimeType type = call.receiver() == null ? null : lowering.typeOf(call.receiver());
        boolean isOwn = method == lowering.instantiation.symbol
                && (type == null || (!method.isVirtual() && !type.isValueType() && isThis(call.receiver())));
        return steps.then(unlessBaseCase(
                isOwn, arguments, all -> invoke(method, new Receiver(all[0], type, call.viaBase()), all)));
    }

    private static boolean isThis(Expr receiver) {
        return receiver instanceof Expr.Variable use && use.variable() instanceof ParameterSymbol self && self.isThis();
    }

    private ValueNode unlessBaseCase(boolean callsItself, ValueNode[] arguments, BaseCase.Call call) {
        BaseCase base = callsItself ? BaseCase.of(lowering) : null;
        return base == null ? call.with(arguments) : base.before(arguments, call);
    }

    private ValueNode receiver(Expr receiver, MethodSymbol method) {
        if (!lowering.typeOf(receiver).isStruct()) {
            return lowering.places.reference(receiver, null, false).get();
        }
        ValueNode storage = lowering.places.address(receiver, true);
        Events.Report.Topic copy = hiddenCopy(receiver);
        if (copy == null || method.isReadOnly()) {
            return storage;
        }
        return lowering.rules.report(copy, storage, original(receiver));
    }

    /** A temporary's own span is that of the value that it keeps. */
    private static Span original(Expr receiver) {
        return receiver instanceof Expr.Variable temporary
                ? temporary.variable().span()
                : receiver.span();
    }

    private Events.Report.Topic hiddenCopy(Expr receiver) {
        if (receiver instanceof Expr.Variable use) {
            return lowering.hiddenCopies.get(use.variable());
        }
        if (receiver instanceof Expr.Field field
                && field.receiver() != null
                && field.receiver().type().isStruct()) {
            return hiddenCopy(field.receiver());
        }
        if (receiver instanceof Expr.DefensiveCopy) {
            return Events.Report.Topic.DEFENSIVE_COPY;
        }
        boolean isResult =
                receiver instanceof Expr.Property || receiver instanceof Expr.Call || receiver instanceof Expr.Convert;
        return isResult && !PlaceLowering.isVariable(receiver) ? Events.Report.Topic.RESULT_COPY : null;
    }

    /** Argument 0 and then one for each parameter; the steps evaluate those that cannot wait for the call. */
    ValueNode[] arguments(ValueNode first, List<Argument> arguments, Steps steps) {
        ValueNode[] written = new ValueNode[arguments.size() + 1];
        written[0] = first;
        boolean inOrder = true;
        for (int i = 0; i < arguments.size(); i++) {
            Argument argument = arguments.get(i);
            written[i + 1] = argument.refKind() == RefKind.NONE
                    ? lowering.value(argument.value())
                    : lowering.places.address(argument.value(), argument.refKind() != RefKind.IN);
            inOrder &= argument.parameterIndex() == i;
        }
        if (inOrder) {
            return steps.order(written);
        }
        ValueNode[] placed = new ValueNode[written.length];
        placed[0] = steps.setAside(first);
        for (int i = 0; i < arguments.size(); i++) {
            placed[arguments.get(i).parameterIndex() + 1] = steps.setAside(written[i + 1]);
        }
        return placed;
    }

    /** Calls a closed instance method on a value of the type. */
    ValueNode invoke(MethodSymbol method, RuntimeType type, ValueNode... receiverAndArguments) {
        return invoke(method, new Receiver(receiverAndArguments[0], type, false), receiverAndArguments);
    }

    private ValueNode invoke(MethodSymbol method, Receiver receiver, ValueNode[] arguments) {
        RuntimeType type = receiver.type();
        if (type == null) {
            return lowering.call(method, arguments, false);
        }
        if (type.symbol() instanceof ArrayType
                && method.containingType().is(SpecialType.ARRAY)
                && method.name().equals("get_Length")) {
            return new Elements.Length(type.element(), receiver.node());
        }
        MethodSymbol target = target(method, receiver);
        if (target == null) {
            return new Calls.Virtual(
                    lowering.functions.resultKind(method),
                    lowering.program,
                    lowering.program.code().selector(method),
                    arguments);
        }
        if (type.isValueType() && !target.containingType().isValueType()) {
            arguments[0] = lowering.conversions.toObject(Nodes.copy(receiver.node(), type), type, null);
            return lowering.call(target, arguments, true);
        }
        return lowering.call(target, arguments, !type.isValueType());
    }

    /** The method that will run, or null if that depends on the object. */
    private MethodSymbol target(MethodSymbol method, Receiver receiver) {
        TypeSymbol type = receiver.type().symbol();
        if (!method.isVirtual() || method.kind() == MethodKind.DELEGATE_INVOKE) {
            return method;
        }
        if (receiver.viaBase()) {
            return inBase(method);
        }
        if (!(type instanceof NamedType named && named.isSealed() && !named.isDelegate())) {
            return method.isSealed() ? method : null;
        }
        if (type.isEnum() && method.name().equals("GetHashCode")) {
            // An enum hashes as its underlying type does, which spares a box for each dictionary key.
            type = type.stripEnum();
        }
        return lowering.program.types().table().findImplementation(type, method);
    }

    /** What {@code base.M} runs from the function being lowered. */
    MethodSymbol inBase(MethodSymbol method) {
        TypeSymbol owner = lowering.type(lowering.instantiation.body.method().containingType())
                .symbol();
        return lowering.program.types().table().findImplementation(owner.baseType(), method);
    }

    /** A property or indexer as a place. For one that returns a ref, reading the place gives the ref. */
    Place property(Expr.Property access, Steps steps, boolean settle) {
        PropertySymbol property = access.property();
        if (property.has(Trait.AUTO) && !property.isVirtual() && !property.isOverride()) {
            // Its accessors only touch the field, and an observer should see that happen on the caller's line.
            return lowering.places.field(access.receiver(), property.backingField(), access.span(), steps, settle);
        }
        if (property.has(Trait.EXTENSION) && isStructVariable(access.arguments())) {
            // Each accessor gets a copy of the receiver as it is by then.
            Place variable =
                    lowering.places.settled(access.arguments().getFirst().value(), steps);
            return new Accessors(
                    access, List.of(Nodes::nothing, () -> Nodes.copy(variable.read(), variable.type())), true);
        }
        MethodSymbol accessor = lowering.close(property.getter() != null ? property.getter() : property.setter());
        ValueNode receiver = access.receiver() == null ? Nodes.nothing() : receiver(access.receiver(), accessor);
        List<Supplier<ValueNode>> operands = new ArrayList<>();
        ValueNode[] nodes = arguments(receiver, access.arguments(), steps);
        for (int i = 0; i < nodes.length; i++) {
            ValueNode node = nodes[i];
            if (!settle) {
                operands.add(() -> node);
            } else {
                Supplier<ValueNode> kept = steps.keep(node);
                boolean byValue = i > 0 && !accessor.parameters().get(i - 1).isRef();
                RuntimeType type = byValue
                        ? lowering.program
                                .types()
                                .of(accessor.parameters().get(i - 1).type())
                        : null;
                operands.add(byValue ? () -> Nodes.copy(kept.get(), type) : kept);
            }
        }
        return new Accessors(access, operands, false);
    }

    private boolean isStructVariable(List<Argument> receiver) {
        return !receiver.isEmpty()
                && receiver.getFirst().refKind() == RefKind.NONE
                && PlaceLowering.isVariable(receiver.getFirst().value())
                && lowering.typeOf(receiver.getFirst().value()).isValueType();
    }

    private final class Accessors implements Place {
        private final Expr.Property access;
        private final List<Supplier<ValueNode>> operands;

        private final boolean readsAfterValue;

        Accessors(Expr.Property access, List<Supplier<ValueNode>> operands, boolean readsAfterValue) {
            this.readsAfterValue = readsAfterValue;
            this.access = access;
            this.operands = operands;
        }

        @Override
        public RuntimeType type() {
            return lowering.typeOf(access);
        }

        @Override
        public ValueNode read() {
            return callAccessor(access.property().getter(), new ValueNode[operands.size()]);
        }

        @Override
        public StepNode write(ValueNode value) {
            if (access.property().setter() == null) {
                // A constructor reads such a property through its getter, and writes its field.
                return lowering.places
                        .field(
                                access.receiver(),
                                access.property().backingField(),
                                access.span(),
                                new Steps(lowering),
                                false)
                        .write(value);
            }
            ValueNode[] arguments = new ValueNode[operands.size() + 1];
            Steps steps = new Steps(lowering);
            arguments[operands.size()] = readsAfterValue ? steps.keep(value).get() : value;
            return new Sequences.Discard(
                    steps.then(callAccessor(access.property().setter(), arguments)));
        }

        private ValueNode callAccessor(MethodSymbol accessor, ValueNode[] arguments) {
            for (int i = 0; i < operands.size(); i++) {
                arguments[i] = operands.get(i).get();
            }
            RuntimeType type = access.receiver() == null ? null : lowering.typeOf(access.receiver());
            return invoke(lowering.close(accessor), new Receiver(arguments[0], type, access.viaBase()), arguments);
        }

        @Override
        public ValueNode address(boolean writable) {
            throw new IllegalStateException("a ref is taken to a property at " + access.span());
        }
    }
}
