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

    /** A line that control cannot reach lists no variables. */
    public record Line(SourceFile file, int number, boolean reachable, List<Variable> variables) {}

    /** A local or parameter in scope. Its fields are listed if it is a struct that is assigned field by field. */
    public record Variable(String name, State state, boolean captured, List<Variable> fields) {}
}
