package varsharp.api;

import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * A program's standard streams, which a run flushes and never closes. Input that one run leaves unread, or was waiting for
 * when it was stopped, goes to the next run on the same {@code Streams}.
 */
public final class Streams {
    private final Reader in;
    private final Writer out;
    private final Writer err;
    private final Terminals terminals;

    /** Input is UTF-8. */
    public Streams(InputStream in, Writer out, Writer err) {
        this(new InputStreamReader(new InterruptibleInput(in), StandardCharsets.UTF_8), out, err, Terminals.NONE);
    }

    private Streams(Reader in, Writer out, Writer err, Terminals terminals) {
        this.in = in;
        this.terminals = terminals;
        this.out = out;
        this.err = err;
    }

    /** No input, and output that goes nowhere. */
    public static Streams none() {
        return new Streams(InputStream.nullInputStream(), Writer.nullWriter(), Writer.nullWriter());
    }

    public Streams withOut(Writer other) {
        return new Streams(in, other, err, Terminals.NONE);
    }

    /** The same streams, of which the program is told that these are terminals. */
    public Streams on(Terminals attached) {
        return new Streams(in, out, err, attached);
    }

    public Terminals terminals() {
        return terminals;
    }

    /** A read that is interrupted throws {@link java.io.InterruptedIOException}, and loses nothing. */
    public Reader in() {
        return in;
    }

    public Writer out() {
        return out;
    }

    public Writer err() {
        return err;
    }
}
