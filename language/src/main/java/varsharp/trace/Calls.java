package varsharp.trace;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import varsharp.api.Event;
import varsharp.api.EventKind;
import varsharp.api.Holder;
import varsharp.api.Place;
import varsharp.api.Span;
import varsharp.api.Value;
import varsharp.display.Outline;
import varsharp.display.Outlines;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.Heap;
import varsharp.runtime.Layout;
import varsharp.runtime.Location;
import varsharp.runtime.Observer.Departure;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slots;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeSymbol;

/** Reports calls and returns, and the scopes within them. */
final class Calls {
    private final Program program;
    private final Clock clock;
    private final TracedHeap heap;
    private final Window window;
    private final Showing showing;
    private final Paths paths;
    private final Outlines outlines;

    /** The closures whose scopes have been left since the last statement began. */
    private final List<ScopeExit> exits = new ArrayList<>();

    private final IdentityHashMap<MethodSymbol, Optional<RuntimeType>> resultTypes = new IdentityHashMap<>();
    private int settled;

    Calls(
            Program program,
            Clock clock,
            TracedHeap heap,
            Window window,
            Showing showing,
            Paths paths,
            Outlines outlines) {
        this.outlines = outlines;
        this.program = program;
        this.clock = clock;
        this.heap = heap;
        this.window = window;
        this.showing = showing;
        this.paths = paths;
    }

    void call(Slots activation, boolean resumed, TracedThread traced) {
        HeapNode node = heap.scan(activation);
        node.state = HeapNode.State.RUNNING;
        TracedThread.Call call = new TracedThread.Call(node, clock.now().span());
        traced.calls.add(call);
        MethodSymbol function = call.function();
        if (!Names.isShown(function)) {
            return;
        }
        if (call.caller == null) {
            clock.moveTo(function.span());
        }
        Shown frame = showing.frame(node);
        if (traced.invoked != null && traced.invoked.function().symbol().definition() == function.definition()) {
            Shown delegate = heap.node(traced.invoked).shown;
            frame.uses = delegate == null ? List.of() : delegate.uses;
            traced.invoked = null;
        }
        window.add(new Event.Call(clock.now(), frame.holder, resumed ? Event.Transfer.RESUMED : Event.Transfer.CALLED));
        clock.moveTo(frame.suspendedAt == null ? function.span() : frame.suspendedAt);
    }

    void leave(TracedThread.Call call, Departure how, Object result, TracedThread traced) {
        HeapNode node = call.activation;
        node.state = HeapNode.State.OPEN;
        node.lastHeld = clock.now();
        if (how != Departure.SUSPENDED) {
            heap.close(node);
        }
        if (call.isShown()) {
            Holder frame = node.shown.holder;
            reportReturn(call, how, result);
            clock.moveTo(call.caller == null ? clock.now().span() : call.caller);
            settle(result, frame);
        } else if (clock.now().span() != call.caller && call.caller != null) {
            // Hidden code has run some of the program's own, such as a field's initializer.
            clock.moveTo(call.caller);
        }
        if (result instanceof ArrayObject array && traced.isInShownCode()) {
            showing.object(array);
        }
        heap.stamp(result);
    }

    void enterScope(Slots[] records, Span at, TracedThread.Call call) {
        boolean declares = false;
        for (Slots record : records) {
            heap.scan(record).frame = call.activation;
            declares |= call.isShown() && Showing.hasShownSlots(record);
        }
        if (declares && at != null && clock.now().span() != call.function().span()) {
            clock.moveTo(at);
        }
        if (call.isShown()) {
            showing.scope(records, call.activation);
        }
    }

    void exitScope(Slots[] records, Span at) {
        boolean moved = false;
        for (Slots record : records) {
            HeapNode node = heap.node(record);
            if (node.shown != null && !moved) {
                clock.leaveScope(at);
                moved = true;
            }
            if (node.is(Layout.Role.CLOSURE)) {
                exitClosure(node);
            } else {
                exitLocals(node);
            }
        }
    }

    private void exitClosure(HeapNode closure) {
        closure.lastHeld = clock.now();
        closure.state = HeapNode.State.OUT_OF_SCOPE;
        closure.frame = null;
        if (closure.shown != null) {
            closure.shown.exit = new ScopeExit(closure, clock.now());
            exits.add(closure.shown.exit);
            window.add(closure.shown.exit);
        }
    }

    private void exitLocals(HeapNode locals) {
        heap.close(locals);
        if (locals.shown != null) {
            locals.shown.forEachCell(cell -> window.add(new Event.End(clock.now(), cell.variable, Event.Reason.SCOPE)));
            locals.shown = null;
        }
    }

    /** A statement has begun, or the run is over: by now a returned delegate has reached the variable that keeps it. */
    void completeExits() {
        for (ScopeExit exit : exits) {
            String path = exit.closure.state == HeapNode.State.DEAD ? null : paths.describe(exit.closure, null, null);
            exit.heldBy = path == null ? exit.heldBy : path;
            exit.settled = exit.settled == null ? clock.now() : exit.settled;
            exit.complete = true;
        }
        exits.clear();
        settled = 0;
    }

    private void settle(Object result, Holder frame) {
        Container held = Heap.held(result);
        for (; settled < exits.size(); settled++) {
            ScopeExit exit = exits.get(settled);
            exit.settled = clock.now();
            exit.heldBy = paths.describe(
                    exit.closure, held == null ? null : heap.node(held), "the result of " + frame.name());
        }
    }

    private void reportReturn(TracedThread.Call call, Departure how, Object result) {
        Shown frame = call.activation.shown;
        Event.Transfer transfer = switch (how) {
            case RETURNED -> Event.Transfer.RETURNED;
            case THREW -> Event.Transfer.THREW;
            case SUSPENDED -> Event.Transfer.SUSPENDED;
        };
        Value value = how == Departure.RETURNED ? returned(call, result) : null;
        window.add(new Event.Return(clock.now(), frame.holder, transfer, value));
        if (how == Departure.SUSPENDED) {
            frame.suspendedAt = clock.now().span();
        } else {
            window.add(new Event.Presence(clock.now(), EventKind.FREE, frame.holder));
            call.activation.shown = null;
        }
    }

    /** Null if the function gives no value to its caller, or one whose type is not known here. */
    private Value returned(TracedThread.Call call, Object result) {
        MethodSymbol function = call.function();
        if (function.isAsync()) {
            return resultOfTask(call);
        }
        Place target = function.returnRefKind() == RefKind.NONE ? null : ShownVariables.target(result);
        if (target != null) {
            return Value.plain("ref " + target.path());
        }
        if (result instanceof Container || result instanceof String || result instanceof Location) {
            return showing.values().of(result, null);
        }
        RuntimeType type =
                resultTypes.computeIfAbsent(function, this::resultType).orElse(null);
        return type == null ? null : showing.values().of(result, type);
    }

    /** An async method leaves its result in the object that runs it, which its activation holds. */
    private Value resultOfTask(TracedThread.Call call) {
        boolean hasResult = call.function().returnType() instanceof NamedType task
                && task.arity() == 1
                && task.name().endsWith("Task");
        Container activation = call.activation.container;
        for (int i = 0; hasResult && i < activation.size(); i++) {
            if (activation.get(i) instanceof Slots machine && isRunning(machine, activation)) {
                return showing.values().in(machine, outlines.of(machine).slot(Outline.Part.ITEM));
            }
        }
        return null;
    }

    private static boolean isRunning(Slots object, Container activation) {
        return object.type() != null
                && object.type().machine() != null
                && IntStream.range(0, object.size()).anyMatch(slot -> object.get(slot) == activation);
    }

    private Optional<RuntimeType> resultType(MethodSymbol function) {
        return program.lock().ask(() -> {
            TypeSymbol type = function.returnType();
            // An iterator gave its caller an object before its body ran.
            boolean resumable = type.name().startsWith("IEnumera");
            return resumable || type.isVoid() || type.isOpen()
                    ? Optional.empty()
                    : Optional.of(program.types().of(type));
        });
    }
}
