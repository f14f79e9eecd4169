package varsharp.launcher.trace;

import java.io.IOException;
import java.io.Writer;
import varsharp.api.Lifetimes;

/** Writes the lifetimes table in one format. The program's output is written to it first, a {@code Console} call at a time. */
abstract class LifetimesReport extends Writer {
    abstract void output(String text) throws IOException;

    abstract void finish(Lifetimes lifetimes) throws IOException;

    @Override
    public final void write(char[] text, int offset, int length) throws IOException {
        output(new String(text, offset, length));
    }

    @Override
    public final void close() {
        // The stream is the terminal's.
    }
}
