package varsharp.embedding;

import com.oracle.truffle.api.TruffleSafepoint;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/**
 * Input that a limit or a cancellation can interrupt. Java cannot interrupt a read from a terminal or a pipe, so a read
 * that may block runs on a thread of its own.
 */
final class InterruptibleInput extends InputStream {
    private final InputStream source;

    InterruptibleInput(InputStream source) {
        this.source = source;
    }

    @Override
    public int available() throws IOException {
        return source.available();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (source.available() > 0) {
            return source.read(bytes, offset, length);
        }
        FutureTask<Integer> reading = new FutureTask<>(() -> source.read(bytes, offset, length));
        Thread.ofPlatform().daemon().name("varsharp input").start(reading);
        TruffleSafepoint.setBlockedThreadInterruptible(null, InterruptibleInput::await, reading);
        if (reading.state() == Future.State.FAILED) {
            throw new IOException(reading.exceptionNow());
        }
        return reading.resultNow();
    }

    private static boolean await(Future<Integer> reading) throws InterruptedException {
        try {
            reading.get();
            return true;
        } catch (ExecutionException failed) {
            return false;
        }
    }
}
