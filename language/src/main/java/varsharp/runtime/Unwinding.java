package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ControlFlowException;
import java.util.ArrayList;
import java.util.List;

/** Leaves calls one by one, noting each for the C# stack trace. */
public abstract sealed class Unwinding extends ControlFlowException permits Thrown, Unwinding.Overflow {
    private static final long serialVersionUID = 1;

    private final transient List<CodeSite> sites;

    Unwinding(List<CodeSite> sites) {
        this.sites = sites;
    }

    @TruffleBoundary
    public final Unwinding passing(CodeSite site) {
        sites.add(site);
        return this;
    }

    /** Innermost first. */
    final List<CodeSite> sites() {
        return sites;
    }

    /** The stack has run out. As in .NET, nothing catches this. */
    public static final class Overflow extends Unwinding {
        private static final long serialVersionUID = 1;

        @TruffleBoundary
        public Overflow() {
            super(new ArrayList<>());
        }
    }
}
