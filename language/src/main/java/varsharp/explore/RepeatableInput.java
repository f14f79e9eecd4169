package varsharp.explore;

import java.io.IOException;
import java.io.Reader;

/** Gives every execution the same standard input, and reads the real one only as far as some execution asks. */
final class RepeatableInput extends Reader {
    private final Reader source;
    private final StringBuilder seen = new StringBuilder();
    private int position;
    private boolean ended;

    RepeatableInput(Reader source) {
        this.source = source;
    }

    void rewind() {
        position = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (position == seen.length() && !ended) {
            int count = source.read(buffer, offset, length);
            ended = count < 0;
            seen.append(buffer, offset, Math.max(count, 0));
        }
        if (position == seen.length() && ended) {
            return -1;
        }
        int count = Math.min(length, seen.length() - position);
        seen.getChars(position, position + count, buffer, offset);
        position += count;
        return count;
    }

    @Override
    public void close() {
        // The real input belongs to the caller.
    }

    int position() {
        return position;
    }
}
