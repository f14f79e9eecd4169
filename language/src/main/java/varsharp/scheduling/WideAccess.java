package varsharp.scheduling;

import java.util.Arrays;
import java.util.List;
import varsharp.runtime.Container;

/** A read or write of a variable of several words, which takes a step for each. */
public final class WideAccess {
    public final Container container;
    public final int slot;
    public final List<Word> words;

    /** By word; null for those still to come. */
    public final ThreadStep[] steps;

    /** The whole value: for a read, once it is over. */
    public Object value;

    /** For a write, what the variable held when it began. */
    public Object previous;

    /** For an atomic read, the one step that was really taken; otherwise null. */
    private ThreadStep atomicRead;

    WideAccess(Container container, int slot, List<Word> words) {
        this.container = container;
        this.slot = slot;
        this.words = words;
        this.steps = new ThreadStep[words.size()];
    }

    /** What an atomic step on two words, which is about to take effect, reads of each. */
    static WideAccess readBy(ThreadStep atomic) {
        WideAccess read = over(atomic);
        read.atomicRead = atomic;
        read.value = read.container.get(read.slot);
        for (Word word : read.words) {
            ThreadStep half = new ThreadStep(atomic.fiber, ThreadStep.Kind.READ, word, atomic.at);
            half.value = word.content();
            half.source = word.part == 0 ? atomic.source : atomic.secondSource;
            read.steps[word.part] = half;
        }
        return read;
    }

    /** What such a step writes. */
    static WideAccess writtenBy(ThreadStep atomic) {
        WideAccess write = over(atomic);
        write.previous = write.container.get(write.slot);
        write.value = atomic.value;
        Arrays.fill(write.steps, atomic);
        return write;
    }

    private static WideAccess over(ThreadStep atomic) {
        Word low = (Word) atomic.resource;
        return new WideAccess(low.container, low.slot, List.of(low, (Word) atomic.second));
    }

    /** The steps of the execution that a finished read took. */
    public List<ThreadStep> taken() {
        return atomicRead == null ? List.of(steps) : List.of(atomicRead);
    }

    /**
     * For a finished read: a many-word write of which it got some words, and others from before that write or from one
     * that raced with it. Null if the read is not torn.
     */
    WideAccess tornWrite() {
        WideAccess checked = null;
        for (ThreadStep read : steps) {
            WideAccess write = read.source == null ? null : read.source.access;
            if (write != null && write != checked && missesPartOf(write)) {
                return write;
            }
            checked = write;
        }
        return null;
    }

    private boolean missesPartOf(WideAccess write) {
        for (int i = 0; i < steps.length; i++) {
            ThreadStep seen = steps[i].source;
            int position = seen != null && seen.access == write ? -1 : write.words.indexOf(words.get(i));
            if (position >= 0 && !supersedes(seen, write.steps[position])) {
                return true;
            }
        }
        return false;
    }

    /** Where happens-before is not tracked, any later write counts as ordered. */
    private static boolean supersedes(ThreadStep seen, ThreadStep missed) {
        if (seen == null || missed == null || seen.index < missed.index) {
            return false;
        }
        return seen.known == null || seen.fiber == missed.fiber || Clocks.covers(seen.known, missed);
    }
}
