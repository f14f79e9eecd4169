package varsharp.threading;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.concurrent.locks.LockSupport;
import varsharp.runtime.GuestThread;

/** A thread of the program that is a Java thread. */
final class RealStrand extends Strand implements GuestThread.Carrier {
    private final RealGate end;
    private volatile Thread thread;
    private volatile boolean waiting;

    /** The object that this thread locked last, and its lock, which spare most look-ups. */
    Object lastLocked;

    Lock lastLock;

    RealStrand(RealThreads threads, GuestThread guest, boolean pooled) {
        super(guest, pooled);
        this.end = new RealGate(threads, 0);
        guest.schedulerData = this;
    }

    @Override
    public Gate end() {
        return end;
    }

    void attach() {
        thread = Thread.currentThread();
    }

    boolean isWaiting() {
        return waiting;
    }

    /** Blocks for at most this long, in a way that lets a limit or a cancellation through. It may return early. */
    void park(long nanoseconds) {
        waiting = true;
        try {
            TruffleSafepoint.setBlockedThreadInterruptible(null, RealStrand::parkInterruptibly, nanoseconds);
        } finally {
            waiting = false;
        }
    }

    private static void parkInterruptibly(long nanoseconds) throws InterruptedException {
        LockSupport.parkNanos(Math.min(nanoseconds, RealThreads.LONGEST_PARK));
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
    }

    void wake() {
        LockSupport.unpark(thread);
    }
}
