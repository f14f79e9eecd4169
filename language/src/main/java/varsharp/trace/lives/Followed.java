package varsharp.trace.lives;

import varsharp.api.Moment;
import varsharp.trace.model.HeapNode;

/**
 * One object or variable that a question is about.
 *
 * @param of the name in the question
 * @param slot the variable's, or {@link Ends#WHOLE} for the object itself
 */
record Followed(String of, String name, HeapNode node, int slot, Moment created) {
    static Followed object(String of, HeapNode node) {
        return new Followed(of, node.shown.holder.label(), node, Ends.WHOLE, node.born);
    }

    boolean isVariable() {
        return slot != Ends.WHOLE;
    }
}
