package varsharp.api;

import java.util.List;

/**
 * What one holder other than the entry point's variables keeps alive. What several hold is counted for the first.
 *
 * @param holder a static, a variable of another call, an event, or words for a part of the runtime
 * @param bytes a rough estimate of what it takes in .NET
 * @param kinds what it holds, the most telling first
 * @param examples the path to one of the first kind, and then to a few things that need other cures
 * @param isInitial whether it holds only what a static initializer gave it, as a lookup table does
 */
public record Holding(String holder, long bytes, List<Kind> kinds, List<HolderPath> examples, boolean isInitial) {
    /**
     * The objects of one type, or the instances of one variable.
     *
     * @param items how many items they have together, if they are collections; otherwise 0
     * @param createdAt where they were made; null if that was on several lines
     */
    public record Kind(String name, boolean isVariable, long count, long items, Span createdAt) {
        /** Adds more of the same name. */
        public Kind plus(Kind more) {
            boolean sameLine = createdAt != null
                    && more.createdAt != null
                    && createdAt.file() == more.createdAt.file()
                    && createdAt.line() == more.createdAt.line();
            return new Kind(name, isVariable, count + more.count, items + more.items, sameLine ? createdAt : null);
        }
    }
}
