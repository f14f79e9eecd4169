package varsharp.launcher.common;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;

/**
 * A program's standard output. It is buffered, for speed, and flushed on a timer, so that a program that prints and then
 * sleeps, loops or is killed has shown what it printed.
 */
final class ProgramOutput extends Writer {
    private static final Duration FLUSH_INTERVAL = Duration.ofMillis(20);

    private final PrintWriter target;
    private final Thread flusher;
    private volatile OutputFailure failure;

    ProgramOutput(PrintWriter target) {
        this.target = target;
        flusher = Thread.ofPlatform().daemon().name("varsharp output").start(this::flushNowAndThen);
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        write(new String(text, offset, length), 0, length);
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        try {
            target.write(text, offset, length);
        } catch (OutputFailure failed) {
            failure = failed;
        }
        requireOpen();
    }

    @Override
    public void flush() throws IOException {
        flushTarget();
        requireOpen();
    }

    private void flushTarget() {
        try {
            target.flush();
        } catch (OutputFailure failed) {
            failure = failed;
        }
    }

    private void requireOpen() throws IOException {
        if (failure != null) {
            throw failure.getCause();
        }
    }

    private void flushNowAndThen() {
        try {
            while (failure == null) {
                Thread.sleep(FLUSH_INTERVAL);
                flushTarget();
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    /** Stops the timer. The stream stays open, and the command's end flushes it. */
    @Override
    public void close() {
        flusher.interrupt();
    }
}
