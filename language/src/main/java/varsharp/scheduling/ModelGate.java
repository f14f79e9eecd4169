package varsharp.scheduling;

import varsharp.runtime.Container;
import varsharp.threading.Concurrency;
import varsharp.threading.Gate;
import varsharp.threading.Lock;

/** A gate under the deterministic scheduler. A wait is a step that is not enabled until it can end, so none retries. */
public final class ModelGate extends Resource implements Gate {
    private final Scheduler scheduler;

    /** A description, the fiber whose end this is, or the {@link Locked} object whose lock this is. */
    private final Object subject;

    private Fiber holder;

    /** The step that gave it its state; null if every thread knows of that. */
    private ThreadStep changedBy;

    int state;

    /** Its place in the latest state that included it. */
    final StateDigest.Stamp stamp = new StateDigest.Stamp();

    record Locked(Object object) {}

    ModelGate(Scheduler scheduler, int state, Object subject) {
        this.scheduler = scheduler;
        this.state = state;
        this.subject = subject;
    }

    public boolean isLock() {
        return subject instanceof Locked;
    }

    public boolean isEndOfThread() {
        return subject instanceof Fiber;
    }

    Object subject() {
        return subject;
    }

    /** Null unless this is a lock that is held. */
    Fiber holder() {
        return holder;
    }

    /** Completes "waits for ...". */
    public String describe(Names names) {
        return switch (subject) {
            case Fiber fiber -> fiber.label() + " to end";
            case Locked locked ->
                "the lock on " + (locked.object() instanceof Container object ? names.label(object) : "a string");
            default -> subject.toString();
        };
    }

    @Override
    public int pass(int bits, int timeout, Gate cancellation) {
        return await(ThreadStep.Kind.PASS, bits, 0, timeout, cancellation) ? state : FAILED;
    }

    @Override
    public int glance() {
        Fiber me = scheduler.currentStrand();
        return changedBy == null || !scheduler.policy().tracksOrder() || me.knows(changedBy) ? state : 0;
    }

    @Override
    public boolean enter(int bits, int timeout, Gate cancellation) {
        boolean entered = await(ThreadStep.Kind.ENTER, bits, 0, timeout, cancellation);
        if (entered) {
            scheduler.currentStrand().sections++;
        }
        return entered;
    }

    @Override
    public void enterToRead() {
        pass(ANY, Concurrency.FOR_EVER, null);
        scheduler.currentStrand().sections++;
    }

    /** Waits for one of two states. The one that finds the first changes it to zero, in the same step. */
    boolean claim(int unclaimed, int finished) {
        await(ThreadStep.Kind.ENTER, unclaimed | finished, finished, Concurrency.FOR_EVER, null);
        boolean claimed = state == unclaimed;
        if (claimed) {
            change(0);
        }
        return claimed;
    }

    private boolean await(ThreadStep.Kind kind, int bits, int lookingBits, int timeout, Gate cancellation) {
        Dispatcher dispatcher = scheduler.dispatcher();
        Fiber me = dispatcher.current();
        if (!dispatcher.isUnobserved() || !Gate.satisfies(state, bits)) {
            ThreadStep step = new ThreadStep(me, kind, this, null);
            step.bits = bits;
            step.lookingBits = lookingBits;
            step.second = (ModelGate) cancellation;
            step.timeout = timeout;
            step.deadline = dispatcher.clock().deadlineAfter(timeout);
            dispatcher.take(step);
        }
        if (!isLock() || timeout != Concurrency.FOR_EVER) {
            me.journal.watch(this);
        }
        if (Gate.satisfies(state, bits)) {
            return true;
        }
        if (timeout != 0) {
            me.throwIfInterrupted(scheduler.program());
        }
        return false;
    }

    @Override
    public void exit(int newState) {
        scheduler.currentStrand().sections--;
        if (newState != UNCHANGED && newState != state) {
            change(newState);
        }
    }

    private void change(int newState) {
        Fiber me = scheduler.currentStrand();
        state = newState;
        changedBy = scheduler.dispatcher().isAlone() ? null : me.last;
        if (!isLock()) {
            me.journal.clear();
            return;
        }
        holder = newState == Lock.FREE ? null : me;
        me.journal.lock(holder != null);
        if (holder != null) {
            me.heldLocks.add(this);
        } else {
            me.heldLocks.remove(this);
        }
    }

    /** Whether it is what {@code Monitor.Wait} waits on. */
    public boolean isPulse() {
        return Lock.PULSE.equals(subject);
    }

    /** Whether no wait for a state could end now. */
    public boolean isShut() {
        return state == 0;
    }
}
