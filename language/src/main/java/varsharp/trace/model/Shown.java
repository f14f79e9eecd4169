package varsharp.trace.model;

import java.util.List;
import java.util.function.Consumer;
import varsharp.api.Event;
import varsharp.api.Holder;
import varsharp.api.Moment;
import varsharp.api.Span;
import varsharp.api.Value;
import varsharp.runtime.Slot;

/** The part of a container that traces show. */
public final class Shown {
    private static final ShownVariable[] NO_VARIABLES = {};

    /** For the variables of a scope that nothing captures, this is their frame. */
    public final Holder holder;

    /** By slot, with null for what is hidden. A long array has one for all its elements. Empty without events. */
    public ShownVariable[] variables = NO_VARIABLES;

    /** For a scope with variables that begin after it does, when each of those began, by slot; otherwise null. */
    public Moment[] lateBirths;

    /** For a single delegate, its code in words. */
    public String code;

    /** For a delegate that was made from a lambda, its text; otherwise null. */
    public Span lambda;

    /** For a frame, where it was last suspended; or null. */
    public Span suspendedAt;

    /** The variables that a delegate uses; for a frame, those of the delegate that it was called through. */
    public List<Capture.Use> uses = List.of();

    /** For a closure, the history of each slot that has been captured so far; otherwise null. */
    public Capture[] captures;

    /** For a closure, how its scope was left; null until it has been. */
    public ScopeExit exit;

    /** The variable that the program last got this object from, or null if it came another way. */
    public Slot readFrom;

    /** Whether the program has assigned this object to a variable. */
    public boolean named;

    /** Whether the object's finalizer has run and has not made it reachable again. */
    public boolean finalized;

    /** Whether this array stands for memory from {@code stackalloc}, which lasts as long as its call. */
    public boolean isOnStack;

    /** Whether the variables have all been reported ended. */
    public boolean ended;

    private Value reference;

    public Shown(Holder holder) {
        this.holder = holder;
    }

    /** Why this has ended, once nothing holds it. */
    public Event.Reason reason() {
        return isOnStack ? Event.Reason.SCOPE : finalized ? Event.Reason.FINALIZED : Event.Reason.UNREACHABLE;
    }

    /** The value of a reference to this object. */
    Value reference() {
        reference = reference != null ? reference : Value.reference(holder.label(), holder);
        return reference;
    }

    /** Visits every variable, each struct before its fields. */
    public void forEachVariable(Consumer<ShownVariable> action) {
        for (ShownVariable variable : variables) {
            if (variable != null) {
                variable.forEach(action);
            }
        }
    }

    /** Null unless a function has captured the slot. */
    public Capture capture(int slot) {
        return captures == null ? null : captures[slot];
    }

    /** The functions that have captured a slot, in words. */
    public List<String> capturers(int slot) {
        return capture(slot) == null ? List.of() : captures[slot].capturers();
    }
}
