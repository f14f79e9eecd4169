package varsharp.runtime;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;

/** The threads of one execution, and which of them each Java thread is running. */
public final class GuestThreads {
    private final HeapObserver observer;
    private final List<GuestThread> guestThreads = new ArrayList<>();
    private final Assumption singleThreaded = Assumption.create("only the main thread");
    private final GuestThread mainThread;
    private final Thread host = Thread.currentThread();

    @SuppressWarnings("ThreadLocalUsage") // Executions share no state, even on one Java thread.
    private final ThreadLocal<GuestThread> attached = new ThreadLocal<>();

    private GuestThread running;
    private int threadCount;

    /** The calling Java thread runs the main thread. */
    GuestThreads(HeapObserver observer) {
        this.observer = observer;
        this.mainThread = newThread();
        this.running = mainThread;
    }

    public GuestThread mainThread() {
        return mainThread;
    }

    public synchronized GuestThread newThread() {
        if (threadCount > 0) {
            singleThreaded.invalidate();
        }
        GuestThread thread = new GuestThread(++threadCount);
        guestThreads.add(thread);
        return thread;
    }

    /** Forgets a thread that has ended, and lets go of what it held. */
    public synchronized void endThread(GuestThread thread) {
        guestThreads.remove(thread);
        for (Object held : thread.pinned()) {
            observer.replace(null, 0, held, null);
        }
        for (Object held : thread.statics().values()) {
            observer.replace(null, 0, held, null);
        }
    }

    /** The threads that have not ended. */
    public synchronized List<GuestThread> liveThreads() {
        return new ArrayList<>(guestThreads);
    }

    /** Says which guest thread the calling Java thread runs from now on. */
    public void switchTo(GuestThread thread) {
        if (Thread.currentThread() == host) {
            running = thread;
        } else {
            attached.set(thread);
        }
    }

    public GuestThread current() {
        if (singleThreaded.isValid()) {
            return mainThread;
        }
        return Thread.currentThread() == host ? running : attachedThread();
    }

    @TruffleBoundary
    private GuestThread attachedThread() {
        return attached.get();
    }

    /** Keeps an object reachable while only Java code on this thread holds it. */
    @TruffleBoundary
    public void pin(Object value) {
        current().pinned().add(value);
    }

    /** Lets go of the object that this thread pinned last. The observer hears of it with a null container. */
    @TruffleBoundary
    public void unpin() {
        observer.replace(null, 0, current().pinned().removeLast(), null);
    }
}
