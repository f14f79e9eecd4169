package varsharp.runtime;

import varsharp.api.Event;
import varsharp.api.Span;
import varsharp.symbols.MethodSymbol;

/**
 * Is told what an observed program does, on the thread that does it, in library code too. Nothing is called when the
 * program is not observed, except {@link #output}. A span is null where the runtime itself acts.
 */
public interface Observer extends HeapObserver {
    Observer NONE = new Observer() {};

    /** How an activation leaves its thread's stack. */
    enum Departure {
        RETURNED,
        THREW,
        SUSPENDED
    }

    /** What cuts a scope short. */
    enum Escape {
        RETURN,
        JUMP,
        EXCEPTION
    }

    /** Why a member runs on a copy of a struct that the program cannot see. */
    enum Copying {
        READ_ONLY,
        RESULT,
        USING,
        NULLABLE
    }

    /** A statement starts; also each test and step of a loop. */
    default void statement(Span span) {}

    /** The statement that has just started is a {@code return}, or a {@code break}, {@code continue} or {@code goto}. */
    default void jump(Escape kind, Span at) {}

    /** The scope that is left next on this thread, if any is before the next statement, is cut short. */
    default void escape(Escape kind) {}

    /** An exception is about to look for its handler. Plain programs report this too. */
    default void thrown(Object exception) {}

    default void caught(Object exception, Span clause) {}

    /** A new single delegate, with the variables that it and the functions nested in it really use. */
    default void createDelegate(DelegateObject delegate, Location[] captured, Span at) {}

    /** A local function that uses these variables of the functions around it is about to be called by name. */
    default void callLocal(MethodSymbol function, Location[] captured, Span at) {}

    /** A new multicast delegate, made by adding to another delegate or taking from it. */
    default void combine(DelegateObject made, DelegateObject source) {}

    /** A delegate has been subtracted from one that does not contain it. */
    default void removeNothing(DelegateObject source, DelegateObject absent) {}

    /** The next call on this thread is made through this single delegate. */
    default void invoke(DelegateObject delegate) {}

    /** The activation has been pushed; its layout's subject is the function. */
    default void call(Slots activation, boolean resumed, Span at) {}

    /** The activation has been popped. The result is null unless it returned a value. */
    default void leave(Slots activation, Departure how, Object result, Span at) {}

    /** A scope's variables exist: its LOCALS and CLOSURE records. Parameters hold their arguments already. */
    default void enterScope(Slots[] records, Span at) {}

    /** The scope is left by any route but suspension or the end of the run; the span is its last character. */
    default void exitScope(Slots[] records, Span at) {}

    /** {@code via} is the ref variable through which the storage was reached, or null. */
    default void read(Container container, int slot, Object value, Location via, Span at) {}

    /** The library is about to write this variable. */
    default void beforeLibraryWrite(Container container, int slot) {}

    /** Called after the write. */
    default void write(Container container, int slot, Object value, Location via, Span at) {}

    /** A ref local, or a ref parameter by reassignment, now names other storage. */
    default void bind(Container container, int slot, Span at) {}

    /** A member is about to run on a copy of a struct that the program cannot see. */
    default void hiddenCopy(Slots copy, Copying why, Span receiver) {}

    /** One word of a non-atomic access has been read or written, ahead of the access's own report. */
    default void word(Container container, int slot, boolean isWrite, int index, int count, long bits, Span at) {}

    /** The read of this variable that is reported next on this thread is torn. */
    default void torn(Container container, int slot) {}

    /** Under a weak memory, the read that is under way misses an earlier write, or the write takes effect before it. */
    default void outOfOrder(boolean isWrite, Span at, Span missedWrite) {}

    /** The access that is reported next on this thread is one step whatever its type, as those of Interlocked are. */
    default void indivisible() {}

    /** A type's initializers and static constructor start, or have finished or failed. */
    default void initialization(Statics statics, boolean starts) {}

    /** An object has joined or left the set of those whose finalizers are still to run. */
    default void finalizable(Slots object, boolean pending) {}

    /** The object's finalizer has run. */
    default void finalized(Slots object) {}

    /** A weak reference is about to hand its target back to the program. */
    default void revive(Object target) {}

    /** One Console call's text for standard output. */
    default void output(String text) {}

    /** What one Console call has taken from standard input. Plain programs report this too. */
    default void input(String text) {}

    /** This thread deals with an object's monitor, other than by entering it again. Plain programs report this too. */
    default void lock(Object monitor, Event.LockState state) {}
}
