package varsharp.flow.escape;

import varsharp.api.Explanation;
import varsharp.api.Span;

/**
 * How far something may travel. A greater depth is a narrower reach.
 *
 * @param block the block that it must stay in; null unless that is narrower than the whole function
 */
record Reach(int depth, Span block) {
    static final Reach ANYWHERE = new Reach(0, null);
    /** Out of the function in its result or an {@code out} argument, but not through a {@code ref} argument. */
    static final Reach RETURN_ONLY = new Reach(1, null);

    static final Reach FUNCTION = new Reach(2, null);

    Reach inside(Span nested) {
        return new Reach(depth + 1, nested);
    }

    boolean isNarrowerThan(Reach other) {
        return depth > other.depth;
    }

    boolean leavesFunction() {
        return depth < FUNCTION.depth;
    }

    Explanation.Escape explained() {
        if (block != null) {
            return new Explanation.Escape(Explanation.Bound.BLOCK, block.line(), block.endLine());
        }
        return new Explanation.Escape(Explanation.Bound.values()[depth], 0, 0);
    }
}
