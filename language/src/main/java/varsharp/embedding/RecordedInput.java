package varsharp.embedding;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/** Keeps what a run reads, so that a second run can read the same. */
final class RecordedInput extends Reader {
    private final Reader in;
    private final StringBuilder taken = new StringBuilder();

    RecordedInput(Reader in) {
        this.in = in;
    }

    Reader again() {
        return new StringReader(taken.toString());
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        taken.append(buffer, offset, Math.max(0, count));
        return count;
    }

    @Override
    public boolean ready() throws IOException {
        return in.ready();
    }

    @Override
    public void close() {
        // The stream is the caller's.
    }
}
