package varsharp.api;

import java.util.stream.Collectors;

/** A program was not run, because it has compile errors or uses what varsharp does not support. */
public final class RejectedException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Check check;

    public RejectedException(Check check) {
        super(check.errors().stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
        this.check = check;
    }

    public Check check() {
        return check;
    }
}
