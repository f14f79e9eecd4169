package varsharp.launcher.common;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** Standard output: it reports a failed write as an {@link OutputFailure}, remembers it, and is never closed. */
final class StandardOutput extends OutputStream {
    private final OutputStream target;
    private volatile OutputFailure failure;

    StandardOutput(OutputStream target) {
        this.target = target;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            target.write(bytes, offset, length);
        } catch (IOException cause) {
            // Java has no error codes. A closed pipe is "Broken pipe" on Unix and "The pipe is being closed" on
            // Windows.
            String reason = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
            failure = new OutputFailure(cause, reason.contains("pipe"));
            throw failure;
        }
    }

    OutputFailure failure() {
        return failure;
    }
}
