package varsharp.scheduling;

import java.util.ArrayDeque;
import java.util.Deque;
import varsharp.runtime.Container;
import varsharp.threading.Fence;

/** Which writes have taken effect before a thread's next access, by the sort of that access. */
final class Vantage {
    private static final int MOST_DEPENDENCIES = 64;

    /** Before any access. */
    WriteSet floor = WriteSet.EMPTY;

    /** Before any write, as well. */
    WriteSet writeFloor = WriteSet.EMPTY;

    /** Before or at some read that the thread has made. */
    WriteSet reads = WriteSet.EMPTY;

    /** Before or at anything that it has done, and so before a release. */
    WriteSet all = WriteSet.EMPTY;

    /** Whether it reads only the latest values, since stale ones have just sent it round a loop for nothing. */
    boolean catchesUp;

    private final Deque<Dependency> dependencies = new ArrayDeque<>(0);

    private record Dependency(Reachable contents, WriteSet before) {}

    void acquire(WriteSet before) {
        floor = floor.union(before);
        include(before);
    }

    void include(WriteSet before) {
        reads = reads.union(before);
        all = all.union(before);
    }

    void fence(Fence kind) {
        switch (kind) {
            case FULL -> floor = all;
            case READ -> floor = floor.union(reads);
            case WRITE -> writeFloor = all;
        }
    }

    /** The thread has read a reference, which comes before any access through it. */
    void dependOn(Container object, WriteSet before) {
        dependencies.removeIf(
                old -> old.contents().object == object && old.before().equals(before));
        if (dependencies.size() == MOST_DEPENDENCIES) {
            dependencies.removeFirst();
        }
        dependencies.add(new Dependency(new Reachable(object), before));
    }

    /** The floor, with what the references that lead to the word add. */
    WriteSet floorOf(Word word) {
        WriteSet before = floor;
        for (Dependency dependency : dependencies) {
            WriteSet more = before.union(dependency.before());
            if (!more.equals(before) && dependency.contents().includes(word)) {
                before = more;
            }
        }
        return before;
    }
}
