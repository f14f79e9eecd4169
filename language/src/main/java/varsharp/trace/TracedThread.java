package varsharp.trace;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Event;
import varsharp.api.Span;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.GuestThread;
import varsharp.runtime.Heap;
import varsharp.runtime.Slots;
import varsharp.symbols.MethodSymbol;

/** The tracer's state for one thread of the program. */
final class TracedThread {
    final GuestThread thread;
    final List<Call> calls = new ArrayList<>();

    /**
     * What the thread has read, made or been given since its last statement began. Only Java's stack may hold these,
     * so they are roots while other threads run.
     */
    final List<Container> recent = new ArrayList<>();

    /** The code that the thread was in when another took over. */
    Span paused;

    /** The delegate that the next call is made through, or null. */
    DelegateObject invoked;

    boolean nextReadIsTorn;
    boolean nextIsIndivisible;
    int deepest;

    /** One call in progress. */
    static final class Call {
        final HeapNode activation;
        final Span caller;

        /** A read that will deserve a note unless the function goes on to write the variable; or null. */
        Event.Note suspicion;

        Capture suspect;

        Call(HeapNode activation, Span caller) {
            this.activation = activation;
            this.caller = caller;
        }

        MethodSymbol function() {
            return (MethodSymbol) ((Slots) activation.container).layout().subject();
        }

        boolean isShown() {
            return activation.shown != null;
        }
    }

    TracedThread(GuestThread thread) {
        this.thread = thread;
    }

    /** The innermost call, or null. */
    Call top() {
        return calls.isEmpty() ? null : calls.getLast();
    }

    boolean isInShownCode() {
        return !calls.isEmpty() && top().isShown();
    }

    void hold(Object value) {
        Container held = Heap.held(value);
        if (held != null) {
            recent.add(held);
        }
    }
}
