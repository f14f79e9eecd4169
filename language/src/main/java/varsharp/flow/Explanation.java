package varsharp.flow;

import java.util.List;
import varsharp.source.SourceFile;

/** The assignment state at the end of each source line that has one, in order of position within each file. */
public record Explanation(List<Line> lines) {
    /** What is known of a variable. The last two hold on a line that ends a condition. */
    public enum State {
        ASSIGNED,
        UNASSIGNED,
        WHEN_TRUE,
        WHEN_FALSE
    }

    /** A line that control cannot reach lists no variables. */
    public record Line(SourceFile file, int number, boolean reachable, List<Variable> variables) {}

    /** A local or parameter in scope. Its fields are listed if it is a struct that is assigned field by field. */
    public record Variable(String name, State state, boolean captured, List<Variable> fields) {}
}
