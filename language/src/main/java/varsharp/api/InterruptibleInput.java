package varsharp.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Java cannot interrupt a read from a terminal or a pipe, so a read that may block runs on a thread of its own. If its
 * reader is interrupted, what it brings is kept for the next.
 */
final class InterruptibleInput extends InputStream {
    private final InputStream source;
    private FutureTask<ByteBuffer> pending;

    private ByteBuffer brought = ByteBuffer.allocate(0);

    InterruptibleInput(InputStream source) {
        this.source = source;
    }

    @Override
    public int available() throws IOException {
        return pending != null ? 0 : brought.hasRemaining() ? brought.remaining() : source.available();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (pending == null && !brought.hasRemaining()) {
            if (source.available() > 0) {
                return source.read(bytes, offset, length);
            }
            pending = new FutureTask<>(() -> fetch(length));
            Thread.ofPlatform().daemon().name("varsharp input").start(pending);
        }
        if (pending != null && !awaitPending()) {
            return -1;
        }
        int count = Math.min(length, brought.remaining());
        brought.get(bytes, offset, count);
        return count;
    }

    /** Null at the end of the input. */
    private ByteBuffer fetch(int length) throws IOException {
        byte[] bytes = new byte[length];
        int count = source.read(bytes);
        return count < 0 ? null : ByteBuffer.wrap(bytes, 0, count);
    }

    private boolean awaitPending() throws IOException {
        try {
            ByteBuffer result = pending.get();
            pending = null;
            brought = result == null ? brought : result;
            return result != null;
        } catch (InterruptedException interrupted) {
            throw new InterruptedIOException();
        } catch (ExecutionException failed) {
            pending = null;
            throw new IOException(failed.getCause());
        }
    }
}
