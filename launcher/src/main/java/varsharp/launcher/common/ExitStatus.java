package varsharp.launcher.common;

import varsharp.api.Check;
import varsharp.api.Outcome;

/** The exit statuses that scripts rely on. A program that runs to its end gives its own. */
public final class ExitStatus {
    public static final int SUCCESS = 0;
    public static final int COMPILE_ERRORS = 1;
    public static final int USAGE = 2;
    public static final int UNSUPPORTED = 3;
    public static final int LIMIT = Outcome.LIMIT_REACHED;
    public static final int FOUND = 5;
    public static final int FAULT = 70;
    public static final int UNHANDLED_EXCEPTION = Outcome.ABORTED;

    private ExitStatus() {}

    public static int of(Check check) {
        if (!check.hasErrors()) {
            return SUCCESS;
        }
        return check.hasUnsupported() ? UNSUPPORTED : COMPILE_ERRORS;
    }
}
