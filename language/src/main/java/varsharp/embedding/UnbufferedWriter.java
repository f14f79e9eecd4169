package varsharp.embedding;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;

/** Passes each string on at once, so that an embedder has all output so far at a breakpoint or after a cancellation. */
final class UnbufferedWriter extends OutputStreamWriter {
    UnbufferedWriter(OutputStream target) {
        super(target, StandardCharsets.UTF_8);
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        super.write(text, offset, length);
        flush();
    }
}
