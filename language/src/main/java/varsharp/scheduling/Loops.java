package varsharp.scheduling;

import java.util.List;

/** Keeps a loop from starving the other threads, and lets one that changes nothing wait for a change. */
final class Loops {
    private final Dispatcher dispatcher;
    private final Policy policy;
    private final Inspector inspector;
    private int quietPasses;
    private long quietSince;

    Loops(Dispatcher dispatcher, Policy policy, Inspector inspector) {
        this.dispatcher = dispatcher;
        this.policy = policy;
        this.inspector = inspector;
    }

    void beginPass(Object loop, boolean first) {
        policy.loopPass();
        if (dispatcher.isUnobserved()) {
            return;
        }
        Fiber me = dispatcher.current();
        int depth = me.guest().activations().size();
        boolean wasIdle = !first && wasIdle(me, loop, depth);
        if (dispatcher.weakMemory() != null && !first) {
            // A stale value does not last for ever, and one pass that it sends round stands for any number.
            me.vantage().catchesUp = wasIdle && me.journal.reads().stream().anyMatch(read -> read.missed != null);
            wasIdle &= !me.vantage().catchesUp;
        }
        if (wasIdle && !me.journal.hasSeenChange()) {
            spin(me);
        } else {
            yieldIfQuietTooLong(me);
        }
        me.journal.beginPass(loop, depth);
    }

    /** Counting is all that some endless loops are for, and that is no reason to call the program stuck. */
    private boolean wasIdle(Fiber me, Object loop, int depth) {
        return me.journal.wasIdle(loop, depth, me.isBackground() && policy.tracksOrder())
                && (me.isBackground() || !policy.facts().isExitless(loop) || !me.journal.hasCounted());
    }

    private void spin(Fiber me) {
        if (me.journal.hasCountedForPrinting()) {
            inspector.cutPrintedCount();
        }
        ThreadStep wait = new ThreadStep(me, ThreadStep.Kind.SPIN, null, null);
        WeakMemory memory = dispatcher.weakMemory();
        if (memory != null && memory.hoists() && !me.journal.hasOrdering() && me.journal.futilePasses == 0) {
            List<ThreadStep> reads = me.journal.reads();
            if (!reads.isEmpty()) {
                ThreadStep choice = new ThreadStep(me, ThreadStep.Kind.REREAD, null, null);
                dispatcher.take(choice);
                wait.hoisted = (boolean) choice.value ? null : reads;
            }
        }
        dispatcher.take(wait);
    }

    /** A loop over nothing but locals takes no steps, and would otherwise never let another thread run. */
    private void yieldIfQuietTooLong(Fiber me) {
        if (quietSince != dispatcher.steps()) {
            quietSince = dispatcher.steps();
            quietPasses = 0;
        }
        if (++quietPasses == Dispatcher.TURN_LENGTH) {
            dispatcher.clock().countWork(quietPasses);
            ThreadStep pause = new ThreadStep(me, ThreadStep.Kind.SLEEP, null, null);
            pause.deadline = dispatcher.clock().now();
            dispatcher.take(pause);
        }
    }
}
