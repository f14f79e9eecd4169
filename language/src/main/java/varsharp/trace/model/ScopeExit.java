package varsharp.trace.model;

import varsharp.api.HolderPath;
import varsharp.api.Moment;

/**
 * The end of a scope with captured variables. Whether they end or are extended is known only after a mark: they are
 * extended if their closure is still reachable at the next return or statement, when all the scopes around have closed.
 */
public final class ScopeExit {
    public final HeapNode closure;
    public final Moment at;

    /** That next return or statement; null until it comes. */
    public Moment settled;

    /** The path from a root to the closure, if one was found. */
    public HolderPath heldBy;

    /** Whether the next statement has begun, so that no better path can turn up. */
    public boolean complete;

    /** The longest-lived delegate that holds the closure, and the last step in which it was reachable. */
    public HeapNode keeper;

    public long keptUntil;

    /** Whether it has been looked at for variables that it keeps needlessly. */
    public boolean reviewed;

    public ScopeExit(HeapNode closure, Moment at) {
        this.closure = closure;
        this.at = at;
    }

    /** Valid after a mark that follows {@link #settled}. */
    public boolean isExtended() {
        return !settled.isAfter(closure.lastHeld);
    }

    /** The path to one of the closure's variables, as it was when the scope was left. */
    public String pathTo(String variable) {
        return (heldBy == null ? "a value in use" : heldBy.text()) + HolderPath.ARROW + variable;
    }
}
