package varsharp.runtime;

import java.util.List;

/** A C# exception on its way to the handler that has been chosen for it. */
public final class Thrown extends Unwinding {
    private static final long serialVersionUID = 1;

    private final transient Object exception;
    private final transient Handler handler;
    private final int clause;

    Thrown(Object exception, List<CodeSite> sites, Handler handler, int clause) {
        super(sites);
        this.exception = exception;
        this.handler = handler;
        this.clause = clause;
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
