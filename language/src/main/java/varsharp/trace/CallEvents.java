package varsharp.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import varsharp.api.Event;
import varsharp.api.EventKind;
import varsharp.api.Holder;
import varsharp.api.Span;
import varsharp.bound.SpanHelper;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Observer.Departure;
import varsharp.runtime.Slots;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.trace.model.Clock;
import varsharp.trace.model.Edges;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Names;
import varsharp.trace.model.Plan;
import varsharp.trace.model.Shown;
import varsharp.trace.model.SlotKey;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.model.TracedThread;

/** Reports calls and returns, and moves the clock with them. */
final class CallEvents {
    private final Clock clock;
    private final TracedHeap heap;
    private final Window window;
    private final Showing showing;
    private final Scopes scopes;
    private final ReturnedValues results;
    private final Names names;

    CallEvents(
            Clock clock,
            TracedHeap heap,
            Window window,
            Showing showing,
            Scopes scopes,
            ReturnedValues results,
            Names names) {
        this.clock = clock;
        this.heap = heap;
        this.window = window;
        this.showing = showing;
        this.scopes = scopes;
        this.results = results;
        this.names = names;
    }

    TracedThread.Call call(Slots activation, boolean resumed, Span body, TracedThread thread) {
        HeapNode node = heap.scan(activation);
        node.state = HeapNode.State.RUNNING;
        Span caller = thread.shownCalls == 0 ? null : clock.now().span();
        TracedThread.Call call = new TracedThread.Call(node, body, caller, !resumed);
        call.work = call.isShown() ? null : thread.work();
        thread.calls.add(call);
        heap.setWork(call.work);
        if (call.isShown()) {
            thread.shownCalls++;
            enter(call, resumed, thread);
        }
        return call;
    }

    /** The call has been taken off its thread. */
    void leave(TracedThread.Call call, Departure how, Object result, TracedThread thread) {
        HeapNode node = call.activation;
        node.state = HeapNode.State.OPEN;
        if (call.isShown() && how != Departure.SUSPENDED && !clock.now().leavesScope()) {
            // The function had no variables, so nothing has said yet that it is over.
            clock.leaveScope(clock.now().span(), how == Departure.THREW ? node.plan.threw : node.plan.returned);
        }
        node.lastHeld = clock.now();
        if (call.stackBlocks != null) {
            call.stackBlocks.forEach(heap::stamp);
        }
        if (how != Departure.SUSPENDED) {
            heap.close(node);
        }
        heap.setWork(thread.work());
        if (call.isShown()) {
            thread.shownCalls--;
            exit(call, how, result, thread);
        } else if (call.caller != null && clock.now().span() != call.caller) {
            // Hidden code has run some of the program's own, such as a field's initializer.
            clock.moveTo(call.caller);
        }
        if (!call.isShown() && result instanceof Container object && object.type() != null && thread.isInShownCode()) {
            receiveFromLibrary(object, call.function());
            if (call.function().name().equals(SpanHelper.STACKALLOC.methodName())) {
                Edges.forEach(object, (_, _, block) -> keepOnStack(block, thread.top()));
            }
        }
        heap.stamp(result);
    }

    private void enter(TracedThread.Call call, boolean resumed, TracedThread thread) {
        Span heading = call.function().span();
        if (call.caller == null) {
            clock.moveTo(heading);
        }
        Shown frame = showing.frame(call.activation);
        DelegateObject invoked = thread.invoked;
        if (invoked != null
                && invoked.function().symbol().definition() == call.function().definition()) {
            Shown delegate = heap.node(invoked).shown;
            frame.uses = delegate == null ? List.of() : delegate.uses;
            thread.invoked = null;
        }
        if (window.isDetailed) {
            window.add(new Event.Call(
                    clock.now(), frame.holder, resumed ? Event.Transfer.RESUMED : Event.Transfer.CALLED));
        }
        clock.moveTo(frame.suspendedAt == null ? heading : frame.suspendedAt);
        if (heading.equals(frame.suspendedAt)) {
            showing.rest(call.activation);
        }
    }

    private void exit(TracedThread.Call call, Departure how, Object result, TracedThread thread) {
        Shown frame = call.activation.shown;
        if (how == Departure.RETURNED) {
            SlotKey stored = call.function().isAsync() ? ReturnedValues.ofTask(call) : null;
            showing.receive(stored == null ? result : stored.container().get(stored.slot()));
        }
        if (window.isDetailed) {
            report(call, how, result);
        }
        if (how == Departure.SUSPENDED) {
            frame.suspendedAt = clock.now().span();
        } else {
            call.activation.shown = null;
        }
        if (call.caller != null) {
            clock.moveTo(call.caller);
        } else {
            clock.switchTo(clock.now().thread(), clock.now().span(), cause(call, how, thread));
        }
        scopes.settle(result, frame.holder);
    }

    /** What explains the ends that follow when a thread leaves the last of the program's code. */
    private static String cause(TracedThread.Call call, Departure how, TracedThread thread) {
        Plan plan = call.activation.plan;
        if (how != Departure.RETURNED) {
            return how == Departure.THREW ? plan.threw : Names.withArticle(plan.name) + " was suspended";
        }
        for (TracedThread.Call outer : call.function().isAsync() ? List.<TracedThread.Call>of() : thread.calls) {
            NamedType type = outer.function().containingType();
            if (type.name().equals("Task") || type.name().equals("Thread")) {
                return "the " + type.name().toLowerCase(Locale.ROOT) + " that ran " + Names.withArticle(plan.name)
                        + " finished";
            }
        }
        return plan.returned;
    }

    /** An array or a query is shown from when the program gets it; anything else, once it reaches a variable. */
    private void receiveFromLibrary(Container object, MethodSymbol function) {
        HeapNode node = heap.node(object);
        if (node.shown != null) {
            node.shown.readFrom = null;
        } else if (object instanceof ArrayObject) {
            showing.object(node, null);
        } else if (function.kind() == MethodKind.ORDINARY
                && !function.name().endsWith("Enumerator")
                && names.isQuery(object.type())) {
            showing.object(node, function);
        }
    }

    private void keepOnStack(Container block, TracedThread.Call call) {
        showing.object(block).isOnStack = true;
        call.stackBlocks = call.stackBlocks != null ? call.stackBlocks : new ArrayList<>();
        call.stackBlocks.add(block);
    }

    private void report(TracedThread.Call call, Departure how, Object result) {
        Holder frame = call.activation.shown.holder;
        Event.Transfer transfer = switch (how) {
            case RETURNED -> Event.Transfer.RETURNED;
            case THREW -> Event.Transfer.THREW;
            case SUSPENDED -> Event.Transfer.SUSPENDED;
        };
        window.add(new Event.Return(
                clock.now(), frame, transfer, how == Departure.RETURNED ? results.of(call, result) : null));
        if (how != Departure.SUSPENDED) {
            window.add(new Event.Presence(clock.now(), EventKind.FREE, frame, List.of()));
        }
    }
}
