package varsharp.library;

import com.oracle.truffle.api.TruffleSafepoint;

/** The input of a match, which may backtrack for ever. Reading it now and then lets the program be stopped. */
final class StoppableText implements CharSequence {
    private static final int READS_PER_POLL = 1 << 16;

    private final String text;
    private int reads;

    StoppableText(String text) {
        this.text = text;
    }

    @Override
    public char charAt(int index) {
        if (++reads % READS_PER_POLL == 0) {
            TruffleSafepoint.poll(null);
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
