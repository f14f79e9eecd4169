package varsharp.trace.model;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Moment;
import varsharp.api.Span;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.GuestThread;
import varsharp.runtime.Heap;
import varsharp.runtime.Observer;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slots;
import varsharp.symbols.MethodSymbol;

/** The tracer's state for one thread of the program. */
public final class TracedThread implements GuestThread.Follower {
    public final GuestThread thread;
    public final List<Call> calls = new ArrayList<>();

    /**
     * What the thread has read, made or been given since its last statement began. Only Java's stack may hold these,
     * so they are roots while other threads run.
     */
    public final List<Container> recent = new ArrayList<>();

    /** How many of the calls are of the program's own functions. */
    public int shownCalls;

    /** Where the thread was when another took over; null before that. */
    public Moment paused;

    /** The delegate that the next call is made through, or null. */
    public DelegateObject invoked;

    /** What cuts short the scope that is left next, or null. */
    public Observer.Escape escape;

    /** The exception that has been thrown and not yet caught, or null; and whether it has been reported. */
    public Slots failure;

    public boolean failureReported;

    /** The statement of the program that the latest exception came from. */
    public Span thrownAt;

    public boolean nextReadIsTorn;
    public boolean nextIsIndivisible;
    public int deepest;

    /** One call in progress. */
    public static final class Call {
        private static final Slots[] NO_RECORDS = {};

        public final HeapNode activation;

        /** The function's body. */
        public final Span body;

        /** The program's code that the thread was in, or null if it was in none. */
        public final Span caller;

        /** Whether no scope has been entered yet, so that the next may be the one with the parameters. */
        public boolean starting;

        /** The object that a method of a class runs on, once its parameters are in place; or null. */
        public HeapNode self;

        /** The type that a nested generic function returns, if a parameter tells; otherwise null. */
        public RuntimeType resultType;

        /** The records of the outermost scope, if the call is shown and events are being made. */
        public Slots[] parameters = NO_RECORDS;

        /** The arrays that stand for the memory that the call has taken with {@code stackalloc}; or null. */
        public List<Container> stackBlocks;

        /** Null in the program's own code. */
        public LibraryWork work;

        /** The call's latest statement, its latest {@code return}, and its latest jump of another kind. */
        public Moment statement;

        public Span lastReturn;
        public Span lastJump;

        public Call(HeapNode activation, Span body, Span caller, boolean starting) {
            this.activation = activation;
            this.body = body;
            this.caller = caller;
            this.starting = starting;
        }

        public MethodSymbol function() {
            return activation.plan.function;
        }

        public boolean isShown() {
            return activation.plan.isShownCode;
        }
    }

    public TracedThread(GuestThread thread) {
        this.thread = thread;
    }

    /** The innermost call, or null. */
    public Call top() {
        return calls.isEmpty() ? null : calls.getLast();
    }

    public boolean isInShownCode() {
        return !calls.isEmpty() && calls.getLast().isShown();
    }

    /** What the library is working on for this thread, or null. */
    public LibraryWork work() {
        return calls.isEmpty() ? null : calls.getLast().work;
    }

    /** The innermost call of a function of the program's own, or null. */
    public Call innermostShown() {
        for (int i = calls.size() - 1; shownCalls > 0 && i >= 0; i--) {
            if (calls.get(i).isShown()) {
                return calls.get(i);
            }
        }
        return null;
    }

    /** Null unless the activation is on this thread's stack. */
    public Call callOf(HeapNode activation) {
        return calls.reversed().stream()
                .filter(call -> call.activation == activation)
                .findFirst()
                .orElse(null);
    }

    public void hold(Object value) {
        Container held = Heap.held(value);
        if (held != null) {
            recent.add(held);
        }
    }
}
