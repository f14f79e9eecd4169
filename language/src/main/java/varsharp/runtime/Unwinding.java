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
        passed();
        return this;
    }

    /** Called after each call that is left. */
    void passed() {}

    /** Innermost first. */
    final List<CodeSite> sites() {
        return sites;
    }

    /** The stack has run out. As in .NET, nothing catches this. */
    public static final class Overflow extends Unwinding {
        private static final long serialVersionUID = 1;

        /** Compiled frames deoptimize one by one as they are left, and a full stack holds millions. */
        private static final long PATIENCE_NANOS = 1_000_000_000;

        /** Leaving this many calls frees enough stack to make a report on. */
        private static final int FEWEST_CALLS = 10_000;

        private final transient StackOverflows overflows;
        private final long started = System.nanoTime();

        @TruffleBoundary
        public Overflow(StackOverflows overflows) {
            super(new ArrayList<>());
            this.overflows = overflows;
        }

        @Override
        void passed() {
            if (sites().size() > FEWEST_CALLS && System.nanoTime() - started > PATIENCE_NANOS) {
                overflows.abandon(this::sites);
            }
        }
    }
}
