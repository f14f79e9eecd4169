package varsharp.scheduling;

import java.util.BitSet;
import varsharp.runtime.Statics;
import varsharp.symbols.NamedType;

/** Runs a type's initializer once under the deterministic scheduler, before each thread's first use of the type. */
final class TypeInitialization implements Statics.Progress {
    private static final int NOT_STARTED = 1;
    private static final int FINISHED = 2;

    private final Scheduler scheduler;
    private final Statics statics;

    /** The threads, by ordinal, that have synchronized with the end of the initializer. */
    private final BitSet informed = new BitSet();

    private ModelGate gate;
    private Fiber owner;
    private boolean knownToAll;

    TypeInitialization(Scheduler scheduler, Statics statics) {
        this.scheduler = scheduler;
        this.statics = statics;
    }

    void ensure() {
        if (knownToAll) {
            return;
        }
        Fiber me = scheduler.currentStrand();
        if (((NamedType) statics.type().symbol()).isLibrary()) {
            runUnseen(me);
        } else if (gate == null
                && scheduler.policy().takesShortcuts()
                && !scheduler.dispatcher().isAlone()) {
            Statics outer = me.hiddenInitializer;
            // Another thread could have run this one on its own, and seen the outer type half initialized.
            scheduler.dispatcher().noteReach();
            me.hiddenInitializer = statics;
            runUnseen(me);
            me.hiddenInitializer = outer;
        } else if (!informed.get(me.ordinal) && (statics.isDone() || me.beginAwaitingInitializer(() -> owner))) {
            scheduler.dispatcher().noteReach();
            runOrAwait(me);
        }
    }

    /** Which thread runs such an initializer makes no difference to the program, so it takes no step. */
    private void runUnseen(Fiber me) {
        knownToAll = true;
        me.sections++;
        statics.runInitializer();
        me.sections--;
    }

    private void runOrAwait(Fiber me) {
        if (gate == null) {
            gate = new ModelGate(
                    scheduler,
                    NOT_STARTED,
                    "the static constructor of " + statics.type().displayName());
        }
        boolean claimed = gate.claim(NOT_STARTED, FINISHED);
        me.endAwaitingInitializer();
        if (claimed) {
            owner = me;
            statics.runInitializer();
            gate.set(FINISHED);
        }
        informed.set(me.ordinal);
        knownToAll = scheduler.dispatcher().isAlone();
    }

    void describeTo(StateDigest digest) {
        digest.addIdentity(statics.type());
        digest.add(statics.isReady() ? 0 : statics.isDone() ? 1 : 2);
        if (!statics.isDone()) {
            digest.addValue(gate);
            digest.addValue(owner == null ? null : owner.end());
        }
    }
}
