package varsharp.scheduling;

/** A text that is not a schedule this release can replay. The message is meant for the user. */
public final class ScheduleException extends Exception {
    private static final long serialVersionUID = 1;

    ScheduleException(String message) {
        super(message);
    }
}
