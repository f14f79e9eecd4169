package varsharp.runtime;

import com.oracle.truffle.api.nodes.ControlFlowException;
import varsharp.api.Outcome;

/** Ends the run at once: no catch clause or finally block sees it. */
public final class Halt extends ControlFlowException {
    private static final long serialVersionUID = 1;

    private final transient Outcome outcome;

    public Halt(Outcome outcome) {
        this.outcome = outcome;
    }

    public Outcome outcome() {
        return outcome;
    }
}
