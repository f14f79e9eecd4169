package varsharp.trace;

import varsharp.api.Moment;

/**
 * The end of a scope with captured variables. Whether they end or are extended is known only after a mark: they are
 * extended if their closure is still reachable at the next return or statement, when all the scopes around have closed.
 */
final class ScopeExit {
    final HeapNode closure;
    final Moment at;

    /** That next return or statement; null until it comes. */
    Moment settled;

    /** The path from a root to the closure, if one was found. */
    String heldBy;

    /** Whether the next statement has begun, so that no better path can turn up. */
    boolean complete;

    /** The longest-lived delegate that holds the closure, and the last step in which it was reachable. */
    Shown keeper;

    long keptUntil;

    ScopeExit(HeapNode closure, Moment at) {
        this.closure = closure;
        this.at = at;
    }

    /** Valid after a mark that follows {@link #settled}. */
    boolean isExtended() {
        return !settled.isAfter(closure.lastHeld);
    }
}
