package varsharp.trace.model;

import java.util.List;
import varsharp.bound.Body;
import varsharp.display.Outlines;
import varsharp.runtime.Program;

/** All that is needed to name the things of one program, and the code of its own members. */
public record Vocabulary(Names names, Outlines outlines, Values values, VariableMaker variables, List<Body> bodies) {
    /** With several files, a line is given with its file. */
    public static Vocabulary of(Program program, List<Body> bodies, boolean namesFiles) {
        Names names = new Names(program, namesFiles);
        Outlines outlines = new Outlines(program);
        return new Vocabulary(names, outlines, new Values(outlines, names), new VariableMaker(names), bodies);
    }
}
