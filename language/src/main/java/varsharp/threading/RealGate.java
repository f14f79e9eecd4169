package varsharp.threading;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;

/** A gate between real threads. */
final class RealGate implements Gate {
    private static final int EVERY_BIT = -1;

    /** How often to look again before blocking; most locks are held for less time than a park takes. */
    private static final int SPINS = 200;

    private final RealThreads threads;
    private final ReentrantLock section = new ReentrantLock();
    private volatile int state;

    /** Guarded by the section; null when there are none. */
    private List<Watcher> watchers;

    /** Is told, once, when the state has one of its bits. */
    private record Watcher(int bits, Runnable action) {}

    RealGate(RealThreads threads, int state) {
        this.threads = threads;
        this.state = state;
    }

    @Override
    public int pass(int bits, int timeout, Gate cancellation) {
        int seen = state;
        if (Gate.satisfies(seen, bits)) {
            return seen;
        }
        if (!enter(bits, timeout, cancellation)) {
            return FAILED;
        }
        seen = state;
        section.unlock();
        return seen;
    }

    @Override
    public int glance() {
        return state;
    }

    @Override
    public boolean enter(int bits, int timeout, Gate cancellation) {
        if (tryEnter(bits)) {
            return true;
        }
        RealGate canceller = (RealGate) cancellation;
        long deadline = threads.deadlineAfter(timeout);
        while (timeout != 0 && threads.timeLeft(deadline) > 0 && (canceller == null || canceller.state == 0)) {
            if (!spinUntil(bits)) {
                block(bits, deadline, canceller);
            }
            if (tryEnter(bits)) {
                return true;
            }
        }
        return false;
    }

    private boolean tryEnter(int bits) {
        if (!Gate.satisfies(state, bits)) {
            return false;
        }
        enterToRead();
        if (Gate.satisfies(state, bits)) {
            return true;
        }
        section.unlock();
        return false;
    }

    private boolean spinUntil(int bits) {
        for (int i = 0; i < SPINS && !Gate.satisfies(state, bits); i++) {
            Thread.onSpinWait();
        }
        return Gate.satisfies(state, bits);
    }

    private void block(int bits, long deadline, RealGate canceller) {
        RealStrand me = threads.currentStrand();
        me.throwIfInterrupted(threads.program());
        Watcher onState = new Watcher(bits, me::wake);
        Watcher onCancel = new Watcher(EVERY_BIT, me::wake);
        if (watch(onState) && (canceller == null || canceller.watch(onCancel))) {
            threads.block(me, deadline);
        }
        forget(onState);
        if (canceller != null) {
            canceller.forget(onCancel);
        }
    }

    /** Runs the action, which must be brief, now or when the state is first other than zero. */
    void whenSet(Runnable action) {
        if (!watch(new Watcher(EVERY_BIT, action))) {
            action.run();
        }
    }

    /** False if the state already has one of the watcher's bits. */
    private boolean watch(Watcher watcher) {
        enterToRead();
        boolean needed = !Gate.satisfies(state, watcher.bits());
        if (needed) {
            if (watchers == null) {
                watchers = new ArrayList<>(2);
            }
            watchers.add(watcher);
        }
        section.unlock();
        return needed;
    }

    private void forget(Watcher watcher) {
        enterToRead();
        if (watchers != null) {
            watchers.removeIf(each -> each.action() == watcher.action());
        }
        section.unlock();
    }

    @Override
    public void enterToRead() {
        if (!section.tryLock()) {
            TruffleSafepoint.setBlockedThreadInterruptible(null, ReentrantLock::lockInterruptibly, section);
        }
    }

    @Override
    public void exit(int newState) {
        if (newState != UNCHANGED) {
            state = newState;
        }
        List<Watcher> due = watchers == null || newState == UNCHANGED ? List.of() : takeDueWatchers();
        section.unlock();
        for (Watcher watcher : due) {
            watcher.action().run();
        }
    }

    private List<Watcher> takeDueWatchers() {
        List<Watcher> due = new ArrayList<>();
        List<Watcher> rest = new ArrayList<>();
        for (Watcher watcher : watchers) {
            (Gate.satisfies(state, watcher.bits()) ? due : rest).add(watcher);
        }
        watchers = rest.isEmpty() ? null : rest;
        return due;
    }
}
