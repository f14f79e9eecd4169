package varsharp.trace;

import varsharp.api.Moment;
import varsharp.runtime.Container;
import varsharp.runtime.Layout;
import varsharp.runtime.Slots;

/** What the tracer knows of one container, together with the structs inside it, until it is found unreachable. */
final class HeapNode {
    final Container container;

    /** The latest moment at which this is known to have been reachable; once it is dead, the exact one. */
    Moment lastHeld;

    /** The slots that have been made to refer to this, newest first. Some may no longer do so. */
    Referrer referrers;

    /** What the program can see of this, or null. */
    Shown shown;

    /** For a scope, its activation. */
    HeapNode frame;

    /** The shown object whose summary was last read from this one, or null. */
    HeapNode summarizedBy;

    /** For a struct that belongs to no variable, why it was copied; otherwise null. */
    Notes.Copy copy;

    State state = State.OPEN;
    int markedIn;
    int searchedIn;

    /** Where a node is in its life. */
    enum State {
        OPEN,
        /** An activation that is on a thread's stack. */
        RUNNING,
        /** A closure whose scope has been left. */
        OUT_OF_SCOPE,
        /** A scope or activation that has been left for good, and so holds nothing. */
        CLOSED,
        /** Found unreachable. */
        DEAD
    }

    /** One slot in a node's list of referrers. */
    static final class Referrer {
        final Container container;
        final int slot;
        Referrer next;

        Referrer(Container container, int slot, Referrer next) {
            this.container = container;
            this.slot = slot;
            this.next = next;
        }
    }

    HeapNode(Container container, Moment born) {
        this.container = container;
        this.lastHeld = born;
    }

    boolean isGone() {
        return state == State.CLOSED || state == State.DEAD;
    }

    boolean is(Layout.Role role) {
        return container instanceof Slots slots && slots.role() == role;
    }
}
