package varsharp.api;

import java.util.List;

/**
 * What one holder other than the entry point's variables keeps alive. What several hold is counted for the first.
 *
 * @param holder a static, a variable of another call, an event, or words for a part of the runtime
 * @param bytes a rough estimate of what it takes in .NET
 * @param kinds what it holds, the most telling first
 * @param example the path to one of the first kind
 */
public record Holding(String holder, long bytes, List<Kind> kinds, HolderPath example) {
    /**
     * The objects of one type, or the instances of one variable.
     *
     * @param items how many items they have together, if they are collections; otherwise 0
     * @param createdAt where the first was made, or null
     */
    public record Kind(String name, boolean isVariable, long count, long items, Span createdAt) {}
}
