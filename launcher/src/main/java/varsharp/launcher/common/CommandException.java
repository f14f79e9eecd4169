package varsharp.launcher.common;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** Ends a command with one line on standard error, {@code varsharp: message}, and an exit status. */
public final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    public CommandException(int status, String message) {
        super(message);
        this.status = status;
    }

    /** Wrong usage, or input that cannot be used. */
    public static CommandException usage(String message) {
        return new CommandException(ExitStatus.USAGE, message);
    }

    /** A failure to {@code read} or {@code write} a file, with the system's reason. */
    public static CommandException cannot(String verb, Object file, IOException cause) {
        CommandException failure = usage("cannot " + verb + " '" + file + "': " + reason(cause));
        failure.initCause(cause);
        return failure;
    }

    private static String reason(IOException cause) {
        String reason = switch (cause) {
            case NoSuchFileException _ -> "no such file or folder";
            case AccessDeniedException _ -> "permission denied";
            case FileSystemException other -> other.getReason();
            default -> cause.getMessage();
        };
        return reason == null ? "input or output failed" : reason.toLowerCase(Locale.ROOT);
    }

    public int status() {
        return status;
    }
}
