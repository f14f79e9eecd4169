package varsharp.embedding;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Shows the trace so far before the program waits for input, since its prompt is among the events. */
final class PromptingReader extends FilterReader {
    private final Runnable prompt;
    private boolean ended;

    PromptingReader(Reader in, Runnable prompt) {
        super(in);
        this.prompt = prompt;
    }

    @Override
    public int read() throws IOException {
        promptIfWaiting();
        return noteEnd(super.read());
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        promptIfWaiting();
        return noteEnd(super.read(buffer, offset, length));
    }

    private int noteEnd(int result) {
        ended |= result < 0;
        return result;
    }

    private void promptIfWaiting() throws IOException {
        if (!ended && !ready()) {
            prompt.run();
        }
    }
}
