package varsharp.lowering;

import com.oracle.truffle.api.nodes.RootNode;
import java.util.ArrayList;
import java.util.List;
import varsharp.bound.BinaryOperator;
import varsharp.bound.Expr;
import varsharp.nodes.Blocks;
import varsharp.nodes.Calls;
import varsharp.nodes.Events;
import varsharp.nodes.Frames;
import varsharp.nodes.FunctionRoot;
import varsharp.nodes.Sequences;
import varsharp.nodes.StepNode;
import varsharp.nodes.Structs;
import varsharp.nodes.Suspensions;
import varsharp.nodes.Tests;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Allocations;
import varsharp.runtime.Container;
import varsharp.runtime.Function;
import varsharp.runtime.HeapObject;
import varsharp.runtime.Iterators;
import varsharp.runtime.Kind;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slot;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;

/**
 * Iterators and async methods. Each becomes a subclass of a library class, whose {@code MoveNext} runs the body up to
 * its next suspension, and a function that makes an instance of it.
 */
final class MachineLowering {
    static final String RESUMABLE = "System.Runtime.CompilerServices.Resumable";
    private static final String NAMESPACE = "System.Runtime.CompilerServices.";

    private final Lowering lowering;
    private final FunctionLowering function;
    private final MethodSymbol method;
    private final boolean iterator;
    private final TypeSymbol returnType;
    private final RuntimeType base;
    private final Slot state = Slot.internal("state", Kind.INT);
    private final Slot activation = Slot.internal("activation", Kind.OBJECT);
    private final List<Slot> arguments = new ArrayList<>();

    MachineLowering(Lowering lowering) {
        this.lowering = lowering;
        this.function = new FunctionLowering(lowering);
        this.method = lowering.instantiation.body.method();
        this.iterator = lowering.instantiation.body.isIterator();
        this.returnType = lowering.type(method.returnType()).symbol();
        this.base = lowering.program.types().of(baseClass());
        lowering.machine = this;
    }

    private NamedType baseClass() {
        TypeTable table = lowering.program.types().table();
        List<TypeSymbol> given = ((NamedType) returnType).typeArguments();
        TypeSymbol none = iterator ? table.objectType() : table.boolType();
        String name = !iterator ? "AsyncMethod" : method.isAsync() ? "AsyncIterator" : "Iterator";
        return table.generic(NAMESPACE.concat(name), given.isEmpty() ? none : given.getFirst());
    }

    /** A field that the library's class declares. */
    private Storage inherited(String name) {
        FieldSymbol field =
                lowering.program.types().table().library(RESUMABLE, 1).field(name);
        return own(base.layout().slot(field));
    }

    private Storage own(Slot slot) {
        return new Storage.InRecord(Allocator.MACHINE, slot, lowering.rules);
    }

    RootNode lower() {
        lowering.result = iterator ? null : inherited("current");
        for (Kind kind : lowering.instantiation.argumentKinds()) {
            arguments.add(Slot.internal("argument", kind));
        }
        RootNode moveNext = lowerMoveNext();
        List<Slot> slots = new ArrayList<>(arguments);
        slots.add(state);
        slots.addAll(lowering.rules.usesRecords() ? List.of(activation) : lowering.allocator.activationSlots());
        MethodSymbol symbol = lowering.instantiation.symbol;
        Function resume = lowering.program.code().define(symbol, () -> moveNext);
        Function constructor =
                lowering.functions.function(((NamedType) base.symbol()).method(MethodSymbol.CONSTRUCTOR_NAME, 0));
        return lowerStart(
                base.derive(new RuntimeType.Machine(className(), symbol, constructor, resume, arguments), slots));
    }

    /** As Roslyn names it, since printing a sequence instead of its items shows this name. */
    private String className() {
        NamedType owner = method.containingType();
        int ordinal = owner.isLibrary() ? 0 : Math.max(0, owner.members().indexOf(method));
        return owner.runtimeName() + "+<" + method.name() + ">d__" + ordinal;
    }

    private RootNode lowerMoveNext() {
        Control control = lowering.control;
        StepNode keepMachine = lowering.rules.usesRecords()
                ? lowering.allocator.permanent(Kind.OBJECT).set(Allocator.MACHINE.get())
                : null;
        StepNode body = control.block(
                keepMachine,
                iterator ? returnIfDisposing() : null,
                function.code(savedArguments(), startsAtCall() ? pause() : null));
        StepNode run = new Suspensions.Resume(body, state);
        if (lowering.rules.usesRecords()) {
            Storage record = own(activation);
            run = new Blocks.Block(new StepNode[] {
                new Blocks.If(
                        stateIs(BinaryOperator.EQUAL),
                        record.set(new Structs.Allocate(function.activationLayout())),
                        null),
                Allocator.ACTIVATION.set(record.get()),
                new Events.Activate(stateIs(BinaryOperator.GREATER), run, Nodes.nothing(), function.span())
            });
        }
        StepNode code = new Blocks.Block(new StepNode[] {
            Allocator.MACHINE.set(new Frames.Argument(Kind.OBJECT, 0)),
            Allocator.ACTIVATION.set(Allocator.MACHINE.get()),
            new Blocks.If(stateIs(BinaryOperator.GREATER_OR_EQUAL), run, null)
        });
        return function.root(code, stateIs(BinaryOperator.GREATER));
    }

    private boolean startsAtCall() {
        return lowering.rules.usesRecords() && Iterators.startsAtCall(method);
    }

    private StepNode pause() {
        return lowering.control.block(lowering.control.suspend(state, false), returnIfDisposing());
    }

    private ValueNode stateIs(BinaryOperator comparedWithZero) {
        return Nodes.compare(comparedWithZero, own(state).get(), 0);
    }

    /** An iterator may be enumerated again, so it keeps its arguments; an async method hands them over. */
    private List<ValueNode> savedArguments() {
        List<ValueNode> values = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Storage saved = own(arguments.get(i));
            if (iterator) {
                values.add(withEnumeratorToken(i, copyOfArgument(i, saved.get())));
            } else {
                boolean holds = arguments.get(i).kind() == Kind.OBJECT;
                values.add(holds ? new Sequences.After(saved.get(), saved.set(Nodes.nothing())) : saved.get());
            }
        }
        return values;
    }

    /** A parameter marked {@code [EnumeratorCancellation]} also follows the token that its enumerator was given. */
    private ValueNode withEnumeratorToken(int index, ValueNode argument) {
        if (index == 0
                || !method.isAsync()
                || !method.parameters().get(index - 1).isEnumeratorCancellation()) {
            return argument;
        }
        MethodSymbol combine = ((NamedType) base.symbol()).method("CombineTokens", 1);
        return lowering.functions.call(combine, new ValueNode[] {Allocator.MACHINE.get(), argument}, false);
    }

    private ValueNode copyOfArgument(int index, ValueNode value) {
        ParameterSymbol parameter =
                index == 0 ? method.thisParameter() : method.parameters().get(index - 1);
        return parameter == null ? value : Nodes.copy(value, lowering.type(parameter.type()));
    }

    private RootNode lowerStart(RuntimeType type) {
        Functions functions = lowering.functions;
        NamedType baseClass = (NamedType) base.symbol();
        Function constructor = type.machine().constructor();
        List<StepNode> steps = new ArrayList<>();
        steps.add(Allocator.MACHINE.set(lowering.announce(new Structs.Allocate(type.layout()), function.span())));
        for (int i = 0; i < arguments.size(); i++) {
            ValueNode argument = new Frames.Argument(arguments.get(i).kind(), i);
            steps.add(own(arguments.get(i)).set(i == 0 ? copyOfArgument(0, argument) : argument));
        }
        steps.add(new Sequences.Discard(new Calls.Direct(Kind.OBJECT, constructor, machineAsReceiver(), false)));
        steps.add(function.initializeOwner());
        if (startsAtCall()) {
            steps.add(new Sequences.Discard(
                    new Calls.Direct(Kind.BOOLEAN, type.machine().moveNext(), machineAsReceiver(), false)));
        }
        ValueNode result = iterator
                ? Allocator.MACHINE.get()
                : functions.call(baseClass.method(starter(), 0), machineAsReceiver(), false);
        int frameSize = Suspensions.RESUMING_SLOT + 2;
        return new FunctionRoot(
                lowering.program, functions.host, null, null, frameSize, lowering.control.block(steps), result);
    }

    private static ValueNode[] machineAsReceiver() {
        return new ValueNode[] {Allocator.MACHINE.get()};
    }

    private String starter() {
        if (returnType.isVoid()) {
            return "StartVoid";
        }
        boolean plain = ((NamedType) returnType).arity() == 0;
        if (returnType.isValueType()) {
            return plain ? "StartPlainValue" : "StartValue";
        }
        return plain ? "StartPlain" : "Start";
    }

    /** A machine that has not started, with the arguments of another. */
    static Object restart(HeapObject original, Allocations allocations) {
        RuntimeType type = original.type();
        Object fresh = type.layout().allocate();
        for (Slot argument : type.machine().arguments()) {
            argument.set(fresh, argument.get(original));
        }
        allocations.announce(fresh);
        type.machine().constructor().call(fresh);
        if (fresh instanceof Container && Iterators.startsAtCall(type.machine().method())) {
            type.machine().moveNext().call(fresh);
        }
        return fresh;
    }

    /** Disposing resumes the iterator only to leave it, which runs the finally blocks that it is in. */
    private StepNode returnIfDisposing() {
        return new Blocks.If(inherited("disposing").get(), new Blocks.Jump(null, StepNode.RETURN), null);
    }

    StepNode yieldReturn(ValueNode value) {
        Control control = lowering.control;
        return control.block(inherited("current").set(value), control.suspend(state, false), returnIfDisposing());
    }

    ValueNode await(Expr.Await await) {
        Control control = lowering.control;
        Steps steps = new Steps(lowering);
        steps.add(lowering.variables.define(await.awaiter(), lowering.value(await.getAwaiter())));
        ValueNode pending = new Tests.Not(lowering.value(await.isCompleted()));
        Place awaiter = lowering.variables.place(await.awaiter(), await.span());
        ValueNode boxed = lowering.conversions.toObject(awaiter.read(), awaiter.type(), null);
        steps.add(control.branch(
                pending, control.block(inherited("awaited").set(boxed), control.suspend(state, true)), null));
        return steps.then(lowering.value(await.getResult()));
    }
}
