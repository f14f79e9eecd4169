package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import varsharp.api.Outcome;
import varsharp.api.Terminals;

/** The program's standard input, output and error. */
public final class StandardStreams {
    private final Reader input;
    private final Writer out;
    private final Writer err;
    private final Observer observer;
    private final Runnable beforeInput;
    private final Runnable beforeOutput;
    private Terminals terminals = Terminals.NONE;

    /** The two actions let other threads have a turn. */
    StandardStreams(
            Reader input, Writer out, Writer err, Observer observer, Runnable beforeInput, Runnable beforeOutput) {
        this.input = input;
        this.out = out;
        this.err = err;
        this.observer = observer;
        this.beforeInput = beforeInput;
        this.beforeOutput = beforeOutput;
    }

    public Terminals terminals() {
        return terminals;
    }

    public void setTerminals(Terminals attached) {
        terminals = attached;
    }

    /** Standard input. Pending output is flushed first, so that a prompt shows. */
    @TruffleBoundary
    public Reader input() {
        beforeInput.run();
        flush();
        return input;
    }

    @TruffleBoundary
    public void write(String text) {
        beforeOutput.run();
        observer.output(text);
        try {
            out.write(text);
        } catch (IOException closed) {
            throw outputClosed();
        }
    }

    @TruffleBoundary
    public void writeError(String text) {
        beforeOutput.run();
        flush();
        try {
            err.write(text);
            err.flush();
        } catch (IOException closed) {
            throw outputClosed();
        }
    }

    @TruffleBoundary
    public void flush() {
        try {
            out.flush();
        } catch (IOException closed) {
            throw outputClosed();
        }
    }

    /** Nobody is reading any more, as after {@code | head}, so the run ends quietly. */
    private static Halt outputClosed() {
        return new Halt(new Outcome(Outcome.Status.STOPPED, 0, ""));
    }
}
