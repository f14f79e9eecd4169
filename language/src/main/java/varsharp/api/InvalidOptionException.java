package varsharp.api;

/** An option has a value that cannot be used, such as a damaged schedule. The message is meant for the user. */
public final class InvalidOptionException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public InvalidOptionException(String message) {
        super(message);
    }
}
