package varsharp.scheduling;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** The writes of one word that some thread may still see, in the one order on which all threads agree. */
final class WriteHistory {
    final List<Write> writes = new ArrayList<>(2);

    /** The latest write that each thread has made or read. It cannot go back behind that. */
    private final IdentityHashMap<Fiber, Write> seen = new IdentityHashMap<>(2);

    /** One write, or for a gate, its latest change. */
    static final class Write {
        /** 0 for what the word held before its first step. */
        final long number;

        final ThreadStep step;
        Object content;

        /** The writes that take effect for all threads no later than this one. */
        WriteSet after;

        /** Those that take effect before some read of this one, and so before the write that replaces it. */
        WriteSet beforeReads = WriteSet.EMPTY;

        Write(long number, ThreadStep step, Object content, WriteSet after) {
            this.number = number;
            this.step = step;
            this.content = content;
            this.after = after;
        }

        /** What the write that replaces this one must follow. */
        WriteSet beforeSuccessor() {
            return after.union(beforeReads);
        }
    }

    WriteHistory() {
        writes.add(new Write(0, null, null, WriteSet.EMPTY));
    }

    /** Counts back from the latest, which is 0. */
    Write back(int distance) {
        return writes.get(writes.size() - 1 - distance);
    }

    boolean hasSeen(Fiber fiber, Write write) {
        return seen.get(fiber) == write;
    }

    void see(Fiber fiber, Write write) {
        seen.put(fiber, write);
    }

    /** Puts a write this far behind the end, and forgets those that a settled one has replaced. */
    void insert(Write write, int distance, long settled) {
        writes.add(writes.size() - distance, write);
        while (writes.size() > 2 && writes.get(1).number <= settled) {
            writes.removeFirst();
        }
    }
}
