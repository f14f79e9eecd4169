package varsharp.api;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The assignment state at the end of each source line that has one. */
public record Explanation(List<Line> lines) {
    /** The lines of one file by their numbers, in order. Of two functions on one line, the first is shown. */
    public Map<Integer, Line> linesOf(SourceFile file) {
        Map<Integer, Line> byNumber = new TreeMap<>();
        for (Line line : lines) {
            if (line.file() == file) {
                byNumber.putIfAbsent(line.number(), line);
            }
        }
        return byNumber;
    }

    /** What is known of a variable.  */
    public enum State {
        ASSIGNED,
        UNASSIGNED,
        /** On a line that ends a condition: assigned only if it is true. */
        WHEN_TRUE,
        WHEN_FALSE,
        /** Inside a local function: an outer variable that is assigned only if it was at the call. */
        FROM_CALLER
    }

    /**
     * A line that control cannot reach lists no variables.
     *
     * @param function the body of the member or local function that the line is in
     */
    public record Line(SourceFile file, int number, boolean reachable, List<Variable> variables, Span function) {}

    /**
     * A local or parameter in scope. Its fields are listed if it is a struct that is assigned field by field.
     *
     * @param refEscape for a ref local or parameter, how far the reference may go; otherwise null
     * @param valueEscape for a span or other ref struct, how far its value may go; otherwise null
     */
    public record Variable(
            String name, State state, boolean captured, List<Variable> fields, Escape refEscape, Escape valueEscape) {}

    /** How far a reference or a ref struct may go. The lines are those of the block, for {@link Bound#BLOCK}. */
    public record Escape(Bound limit, int firstLine, int lastLine) {}

    /** From the widest to the narrowest. */
    public enum Bound {
        CALLER,
        /** To the caller in the result or an {@code out} argument, but not through a {@code ref} argument. */
        RETURN_ONLY,
        FUNCTION,
        BLOCK
    }
}
