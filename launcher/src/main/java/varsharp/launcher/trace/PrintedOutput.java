package varsharp.launcher.trace;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;

/** Passes the program's output on, so that a report for people can follow it. */
final class PrintedOutput extends Writer {
    private final Writer printed;
    private boolean any;
    private boolean endsLine;

    PrintedOutput(Writer printed) {
        this.printed = printed;
    }

    /** Leaves an empty line after the output, if there was any. */
    void separate(PrintWriter out) {
        if (any) {
            out.print(endsLine ? "\n" : "\n\n");
        }
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        printed.write(text, offset, length);
        any |= length > 0;
        endsLine = length > 0 ? text[offset + length - 1] == '\n' : endsLine;
    }

    @Override
    public void flush() throws IOException {
        printed.flush();
    }

    @Override
    public void close() {
        // The stream is the terminal's.
    }
}
