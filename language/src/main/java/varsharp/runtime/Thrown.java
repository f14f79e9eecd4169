package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;

/** A C# exception on its way to the handler that has been chosen for it. */
public final class Thrown extends Unwinding {
    private static final long serialVersionUID = 1;

    private final transient Object exception;
    private final transient Handler handler;
    private final int clause;

    private Thrown(Object exception, List<CodeSite> sites, Handler handler, int clause) {
        super(sites);
        this.exception = exception;
        this.handler = handler;
        this.clause = clause;
    }

    /**
     * Chooses the handler, running filters on the way.
     *
     * @param again whether the stack trace continues from where the exception was last caught
     */
    @TruffleBoundary
    public static Thrown raise(Execution execution, Object exception, boolean again) {
        execution.observer().thrown(exception);
        List<CodeSite> sites = execution.stackTraces().start(exception, again);
        for (Handler handler = execution.currentThread().handler; handler != null; handler = handler.outer()) {
            int clause = handler.select(exception);
            if (clause != Handler.DECLINED) {
                return new Thrown(exception, sites, handler, clause);
            }
        }
        return new Thrown(exception, sites, null, Handler.DECLINED);
    }

    public Object exception() {
        return exception;
    }

    /** Null if the exception is unhandled. */
    public Handler handler() {
        return handler;
    }

    public int clause() {
        return clause;
    }
}
