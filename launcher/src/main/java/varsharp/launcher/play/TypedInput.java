package varsharp.launcher.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.Writer;
import java.util.concurrent.CountDownLatch;
import varsharp.api.Cancellation;
import varsharp.api.Streams;
import varsharp.api.Terminals;

/**
 * What has been typed in the page so far. A read beyond it stops the run, and the page runs the program again when it has
 * more. A traced run is repeatable, so the second takes the same course, and nothing waits for a page that has gone.
 */
final class TypedInput extends InputStream {
    private final ByteArrayInputStream typed;
    private final boolean ended;
    private final Cancellation run;
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean wanted;

    TypedInput(Form form, Cancellation run) {
        this.typed = new ByteArrayInputStream(form.optional("input").orElse("").getBytes(UTF_8));
        this.ended = form.parsed("inputEnded", Boolean::valueOf, false);
        this.run = run;
    }

    /** The program's output is among its events. */
    Streams streams() {
        return new Streams(this, Writer.nullWriter(), Writer.nullWriter()).on(new Terminals(true, false, false, false));
    }

    /** Whether the run was stopped for want of more. */
    boolean isWanted() {
        return wanted;
    }

    @Override
    public int available() {
        return typed.available();
    }

    @Override
    public int read() throws InterruptedIOException {
        awaitIfUsedUp();
        return typed.read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws InterruptedIOException {
        awaitIfUsedUp();
        return typed.read(bytes, offset, length);
    }

    private void awaitIfUsedUp() throws InterruptedIOException {
        if (typed.available() > 0 || ended) {
            return;
        }
        wanted = true;
        run.cancel();
        try {
            closed.await();
        } catch (InterruptedException interrupted) {
            throw new InterruptedIOException();
        }
    }

    @Override
    public void close() {
        closed.countDown();
    }
}
