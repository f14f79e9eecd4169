package varsharp.trace.model;

import java.util.List;
import java.util.stream.Stream;
import varsharp.api.Holder;
import varsharp.api.Moment;
import varsharp.api.Span;
import varsharp.runtime.Container;
import varsharp.runtime.Layout;

/** What the tracer knows of one container, together with the structs inside it, until it is found unreachable. */
public final class HeapNode implements Container.Sighting {
    private static final int MOST_SUMMARIZERS = 8;

    public final Container container;
    public final Plan plan;

    /** When it was made, pointing at the expression that made it if that is the program's own. */
    public Moment born;

    /** The latest moment at which this is known to have been reachable; once it is dead, the exact one. */
    public Moment lastHeld;

    /** The slots that have been made to refer to this, newest first. Some may no longer do so. */
    public Referrer referrers;

    /** The last loss of a reference that the program could name, or null. */
    Drop drop;

    /** Once this is dead, the way to it from the last reference that held it. */
    public Route lastRoute;

    /** What the program can see of this, or null. */
    public Shown shown;

    /** For a scope, its activation. */
    public HeapNode frame;

    /** The latest few shown objects whose summaries were read from this one. */
    public List<HeapNode> summarizedBy = List.of();

    /** Whether accesses to this may deserve a note. */
    public boolean watched;

    /** Whether a static initializer made this, and nothing has been added to it since. */
    public boolean isInitial;

    public State state = State.OPEN;
    public int searchedIn;
    int markedIn;

    /** Where a node is in its life. */
    public enum State {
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
    public static final class Referrer {
        public final Container container;
        public final int slot;

        /** The collection that the slot is part of, or null. */
        final HeapNode collection;

        /** The program's code that made the link; null before any has run. */
        Span madeAt;

        public Referrer next;

        Referrer(Container container, int slot, HeapNode collection, Span madeAt, Referrer next) {
            this.container = container;
            this.slot = slot;
            this.collection = collection;
            this.madeAt = madeAt;
            this.next = next;
        }
    }

    HeapNode(Container container, Plan plan, Moment born) {
        this.container = container;
        this.plan = plan;
        this.born = born;
        this.lastHeld = born;
    }

    public void addSummarizer(HeapNode owner) {
        if (!summarizedBy.contains(owner)) {
            summarizedBy = Stream.concat(Stream.of(owner), summarizedBy.stream().filter(other -> !other.isGone()))
                    .limit(MOST_SUMMARIZERS)
                    .toList();
        }
    }

    public boolean isGone() {
        return state == State.CLOSED || state == State.DEAD;
    }

    public boolean is(Layout.Role role) {
        return plan.role == role;
    }

    /** Whether a shown node is an object or has variables. Frames, and closures of {@code this} alone, do not. */
    public boolean hasLife() {
        return plan.isScope() ? plan.variables.length > 0 : !is(Layout.Role.ACTIVATION);
    }

    /** Whether a shown node is drawn by itself, and not as a part of its frame. */
    public boolean hasOwnHolder() {
        return !plan.isScope() || shown.holder.kind() == Holder.Kind.CLOSURE;
    }

    /** Whether a variable of a shown scope has yet to begin. */
    public boolean isWaiting(int slot) {
        return shown.lateBirths != null && shown.lateBirths[slot] == null;
    }

    /** The drop that came in the same step as the latest stamp, or null. */
    Drop finalDrop() {
        return drop != null && drop.step() == lastHeld.step() ? drop : null;
    }
}
