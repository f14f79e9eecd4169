package varsharp.explore;

import varsharp.api.Exploration;

/** One way of choosing executions. */
interface Search {
    /** Whether it has an execution to offer. */
    boolean hasNext();

    /** What steers its next execution, which is to stop soon after this much work if it has not ended. */
    Pilot next(long allowance);

    /** Whether it has run so much that no other execution can have a new fault. */
    boolean isComplete();

    /** Meant for a search that is complete. */
    Exploration.Outputs outputs();
}
