package varsharp.trace.model;

import varsharp.display.Outlines;
import varsharp.runtime.Program;

/** All that is needed to name the things of one program. */
public record Vocabulary(Names names, Outlines outlines, Values values, VariableMaker variables) {
    /** With several files, a line is given with its file. */
    public static Vocabulary of(Program program, boolean namesFiles) {
        Names names = new Names(program, namesFiles);
        Outlines outlines = new Outlines(program);
        return new Vocabulary(names, outlines, new Values(outlines, names), new VariableMaker(names));
    }
}
