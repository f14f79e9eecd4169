package varsharp.launcher.common;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Standard output takes no more bytes. Unchecked, so that it passes through writers that swallow I/O errors. */
public final class OutputFailure extends UncheckedIOException {
    private static final long serialVersionUID = 1L;

    private final boolean closedPipe;

    OutputFailure(IOException cause, boolean closedPipe) {
        super(cause);
        this.closedPipe = closedPipe;
    }

    /** Whether the reader went away, as {@code head} does, which is no error. */
    public boolean isClosedPipe() {
        return closedPipe;
    }
}
