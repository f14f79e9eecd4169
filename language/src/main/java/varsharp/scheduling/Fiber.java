package varsharp.scheduling;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.runtime.GuestThread;
import varsharp.runtime.Statics;
import varsharp.threading.Strand;

/** A thread of the program under the deterministic scheduler. Each piece of pool work is one. */
public final class Fiber extends Strand {
    private static final int MOST_RECENT_READS = 8;

    final SpinJournal journal = new SpinJournal();
    final List<ModelGate> heldLocks = new ArrayList<>(0);
    private final ModelGate end;

    /** Its latest reads of words in one statement, which a write in that statement may be based on. */
    private final List<ThreadStep> recentReads = new ArrayList<>(0);

    private Span readingStatement;

    /** Its place in the order of starting, from 0, and so its entry in a vector clock. */
    int ordinal;

    /** Its neighbours in the ring of living threads. */
    Fiber next = this;

    Fiber previous = this;

    Runnable body;
    Coroutine coroutine;

    /** What it will do when it is next chosen; null while it runs. */
    ThreadStep pending;

    /** Its latest step, or before its first, that of the thread that started it; or null. */
    ThreadStep last;

    /** The steps of other threads that happen before its next. */
    long[] known = Clocks.EMPTY;

    /** Those that happen before its first. */
    long[] inherited = Clocks.EMPTY;

    /** How many sections it is in. What it does there is part of the step that began the outermost. */
    int sections;

    /** The user's type whose initializer it is running unseen, or null. */
    Statics hiddenInitializer;

    /** Whether it has started, and waits for another thread to hand the turn back. */
    boolean isSuspended;

    /** Null unless states are being compared. */
    StatementProgress progress;

    private Vantage vantage;

    Fiber(Scheduler scheduler, GuestThread guest, boolean pooled) {
        super(guest, pooled);
        end = new ModelGate(scheduler, 0, this);
    }

    @Override
    public ModelGate end() {
        return end;
    }

    /** Whether an earlier step happens before what this thread does next. */
    boolean knows(ThreadStep step) {
        return step.fiber == this || Clocks.covers(known, step);
    }

    void noteRead(ThreadStep read) {
        if (readingStatement != guest().position) {
            readingStatement = guest().position;
            recentReads.clear();
        } else if (recentReads.size() == MOST_RECENT_READS) {
            recentReads.removeFirst();
        }
        recentReads.add(read);
    }

    /** Its latest read of the word in the present statement, or null; it forgets them all. */
    ThreadStep takeReadOf(Word word) {
        ThreadStep found = null;
        for (ThreadStep read : recentReads) {
            found = read.resource == word ? read : found;
        }
        recentReads.clear();
        return readingStatement == guest().position ? found : null;
    }

    public boolean isExiting() {
        return pending.kind == ThreadStep.Kind.EXIT;
    }

    /** How reports name it. The number is that of traces and of {@code ManagedThreadId}. */
    public String label() {
        if (name() != null) {
            return "thread " + guest().id() + " (" + name() + ")";
        }
        return ordinal == 0 ? "main thread" : (isPooled() ? "pool thread " : "thread ") + guest().id();
    }

    public int ordinal() {
        return ordinal;
    }

    public ThreadStep pending() {
        return pending;
    }

    public ThreadStep last() {
        return last;
    }

    /** The steps by which it took the locks that it holds. */
    public List<ThreadStep> lockings() {
        return heldLocks.stream()
                .map(lock -> lock.lastWrite)
                .filter(step -> step != null && step.fiber == this)
                .toList();
    }

    /** Only a weak memory needs it. */
    Vantage vantage() {
        if (vantage == null) {
            vantage = new Vantage();
        }
        return vantage;
    }
}
