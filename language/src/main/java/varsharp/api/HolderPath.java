package varsharp.api;

import java.util.List;

/**
 * How something is held, in the program's own names: a root, each field, item and delegate on the way, and the thing.
 *
 * @param cure what would break this path, in words; null for a path that no longer exists
 */
public record HolderPath(List<Link> links, String cure) {
    public static final String ARROW = " -> ";

    /** Stands for the links that a long path leaves out. */
    public static final String GAP = "…";

    /** {@code madeAt} is the code that made this link refer to the next, or null. */
    public record Link(String name, Span madeAt) {}

    public List<String> names() {
        return links.stream().map(Link::name).toList();
    }

    /** Such as {@code Settings.Changed -> Tab.OnChanged -> Tab#2}. */
    public String text() {
        return String.join(ARROW, names());
    }
}
