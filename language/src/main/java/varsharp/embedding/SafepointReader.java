package varsharp.embedding;

import com.oracle.truffle.api.TruffleSafepoint;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.io.UncheckedIOException;

/** Lets a limit or a cancellation reach a thread that is waiting for input. */
final class SafepointReader extends Reader {
    private final Reader source;

    SafepointReader(Reader source) {
        this.source = source;
    }

    @Override
    public int read() throws IOException {
        return waitFor(Reader::read);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        return waitFor(reader -> reader.read(buffer, offset, length));
    }

    @Override
    public boolean ready() throws IOException {
        return source.ready();
    }

    @FunctionalInterface
    private interface Reading {
        int from(Reader reader) throws IOException;
    }

    private int waitFor(Reading reading) throws IOException {
        try {
            return TruffleSafepoint.setBlockedThreadInterruptibleFunction(null, this::interruptibly, reading);
        } catch (UncheckedIOException failed) {
            throw failed.getCause();
        }
    }

    private Integer interruptibly(Reading reading) throws InterruptedException {
        try {
            return reading.from(source);
        } catch (InterruptedIOException interrupted) {
            throw new InterruptedException();
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    @Override
    public void close() {
        // The source belongs to the embedder.
    }
}
