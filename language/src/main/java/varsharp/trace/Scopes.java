package varsharp.trace;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Event;
import varsharp.api.Holder;
import varsharp.api.Span;
import varsharp.runtime.Container;
import varsharp.runtime.Heap;
import varsharp.runtime.Iterators;
import varsharp.runtime.Layout;
import varsharp.runtime.Observer;
import varsharp.runtime.Slots;
import varsharp.trace.lives.Chronicle;
import varsharp.trace.model.Clock;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Plan;
import varsharp.trace.model.Route;
import varsharp.trace.model.ScopeExit;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.model.TracedThread;
import varsharp.trace.model.Vocabulary;
import varsharp.trace.paths.HolderSearch;
import varsharp.trace.paths.PathWords;

/** Reports the scopes that calls enter and leave, and what holds a closure whose scope is left. */
final class Scopes {
    private final Clock clock;
    private final TracedHeap heap;
    private final Window window;
    private final Showing showing;
    private final HolderSearch holders;
    private final Vocabulary vocabulary;
    private final Chronicle chronicle;

    /** The closures whose scopes have been left since the last statement began. */
    private final List<ScopeExit> exits = new ArrayList<>();

    private int settled;

    Scopes(Clock clock, TracedHeap heap, Window window, Showing showing, HolderSearch holders, TraceSetup setup) {
        this.clock = clock;
        this.heap = heap;
        this.window = window;
        this.showing = showing;
        this.holders = holders;
        this.vocabulary = setup.vocabulary();
        this.chronicle = setup.chronicle();
    }

    void enter(Slots[] records, Span at, TracedThread.Call call) {
        if (call.isShown() && at != null && !call.starting && declaresVariables(records)) {
            clock.moveTo(at);
        }
        for (Slots record : records) {
            HeapNode node = heap.scan(record);
            node.frame = call.activation;
            if (node.plan.receiver != Plan.ABSENT && record.get(node.plan.receiver) instanceof Container self) {
                call.self = heap.node(self);
            }
        }
        if (call.isShown()) {
            showing.scope(records, call.activation, call.starting && startsAtCall(call));
        }
    }

    /** Moves the clock to what leaves a scope of the program's: a jump, an exception, or the scope's end. */
    void approachExit(Span end, TracedThread.Call call, Observer.Escape escape) {
        Plan plan = call.activation.plan;
        boolean isIterator = isIterator(call);
        String finished = isIterator ? "the iterator " + plan.name + " finished" : plan.returned;
        switch (escape) {
            case null -> clock.leaveScope(end, end.end() == call.body.end() ? finished : "its block ended");
            case JUMP -> clock.leaveScope(call.lastJump == null ? end : call.lastJump, null);
            case EXCEPTION ->
                clock.leaveScope(end, end.end() == call.body.end() ? plan.threw : "an exception left its block");
            case RETURN -> {
                boolean disposed = isIterator && call.lastReturn == null;
                clock.leaveScope(
                        call.lastReturn == null ? end : call.lastReturn,
                        disposed ? "the iterator " + plan.name + " was disposed" : finished);
            }
        }
    }

    void exit(HeapNode scope) {
        if (scope.is(Layout.Role.CLOSURE)) {
            exitClosure(scope);
        } else {
            exitLocals(scope);
        }
    }

    /** A statement has begun, or the run is over: by now a returned delegate has reached the variable that keeps it. */
    void completeExits() {
        if (exits.isEmpty()) {
            return;
        }
        for (ScopeExit exit : exits) {
            if (exit.closure.state != HeapNode.State.DEAD) {
                findHolder(exit, null, null);
            }
            exit.settled = exit.settled == null ? clock.now() : exit.settled;
            exit.complete = true;
        }
        exits.clear();
        settled = 0;
    }

    /** A function of the program has returned, so all the scopes that it was leaving have closed. */
    void settle(Object result, Holder frame) {
        for (; settled < exits.size(); settled++) {
            Container held = Heap.held(result);
            exits.get(settled).settled = clock.now();
            findHolder(exits.get(settled), held == null ? null : heap.node(held), "the result of " + frame.name());
        }
    }

    private boolean declaresVariables(Slots[] records) {
        for (Slots record : records) {
            if (heap.plan(record).variables.length > 0) {
                return true;
            }
        }
        return false;
    }

    /** An iterator with parameters is entered by its call, and suspended there. */
    private static boolean startsAtCall(TracedThread.Call call) {
        return isIterator(call) && Iterators.startsAtCall(call.function());
    }

    private static boolean isIterator(TracedThread.Call call) {
        return call.activation.plan.returnsSequence && ReturnedValues.machine(call) != null;
    }

    private void findHolder(ScopeExit exit, HeapNode extraRoot, String extraName) {
        HeapNode closure = exit.closure;
        boolean wanted = window.isDetailed ? closure.plan.variables.length > 0 : chronicle.wantsHolder(closure);
        Route route = wanted ? holders.find(closure, extraRoot, extraName) : null;
        if (route != null) {
            exit.heldBy = PathWords.quick(vocabulary).toVariable(route).path();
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
            chronicle.end(locals, clock.now(), Event.Reason.SCOPE);
            if (window.isDetailed) {
                locals.shown.forEachVariable(
                        each -> window.add(new Event.End(clock.now(), each.variable, Event.Reason.SCOPE)));
            }
            locals.shown = null;
        }
    }
}
