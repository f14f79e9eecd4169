package varsharp.lowering;

import java.util.ArrayList;
import java.util.List;
import varsharp.nodes.Blocks;
import varsharp.nodes.Events;
import varsharp.nodes.Frames;
import varsharp.nodes.StepNode;
import varsharp.nodes.Suspensions;
import varsharp.runtime.Kind;
import varsharp.runtime.Slot;

/** Hands out a function's {@link Storage}, and takes back what a finished part of it held. */
final class Allocator {
    static final Storage ACTIVATION = new Storage.InFrame(Kind.OBJECT, Events.ACTIVATION_SLOT);
    static final Storage MACHINE = new Storage.InFrame(Kind.OBJECT, Suspensions.RESUMING_SLOT + 1);

    private final boolean observed;
    private final boolean onHeap;
    private final List<Slot> activationSlots = new ArrayList<>();

    /** What may hold a reference and has not been released yet, oldest first. */
    private final List<Storage> holding = new ArrayList<>();

    private final List<Storage> everHolding = new ArrayList<>();
    private int nextInFrame;
    private int frameSize;

    Allocator(boolean observed, boolean suspends) {
        this.observed = observed;
        this.onHeap = observed || suspends;
        this.nextInFrame = suspends ? Suspensions.RESUMING_SLOT + 2 : observed ? 1 : 0;
        this.frameSize = nextInFrame;
    }

    /** Storage that the next {@link #release} of an earlier mark empties. */
    Storage temporary(Kind kind) {
        Storage storage = permanent(kind);
        if (kind == Kind.OBJECT) {
            holding.add(storage);
            everHolding.add(storage);
        }
        return storage;
    }

    Storage permanent(Kind kind) {
        return onHeap ? new Storage.InRecord(ACTIVATION, activationSlot(kind), observed) : inFrame(kind);
    }

    Slot activationSlot(Kind kind) {
        Slot slot = Slot.internal("temporary", kind);
        activationSlots.add(slot);
        return slot;
    }

    Storage.InFrame inFrame(Kind kind) {
        frameSize = Math.max(frameSize, nextInFrame + 1);
        return new Storage.InFrame(kind, nextInFrame++);
    }

    int mark() {
        return holding.size();
    }

    /** The temporaries handed out since the mark, which are now the caller's to empty. */
    List<Storage> release(int mark) {
        if (mark == holding.size()) {
            return List.of();
        }
        List<Storage> since = holding.subList(mark, holding.size());
        List<Storage> released = new ArrayList<>(since);
        since.clear();
        return released;
    }

    /** Null if there is nothing to empty. */
    StepNode empty(List<Storage> released) {
        if (released.isEmpty()) {
            return null;
        }
        int[] indices = new int[released.size()];
        StepNode[] stores = new StepNode[released.size()];
        for (int i = 0; i < indices.length; i++) {
            if (released.get(i) instanceof Storage.InFrame slot) {
                indices[i] = slot.index();
            } else {
                stores[i] = released.get(i).set(Nodes.nothing());
            }
        }
        return onHeap ? new Blocks.Block(stores) : new Frames.Clear(indices);
    }

    /** Counts every temporary so far, for {@link #abandonedSince}. */
    int total() {
        return everHolding.size();
    }

    /** The temporaries that an exception may have left full. Only reachability cares. */
    List<Storage> abandonedSince(int total) {
        return observed ? List.copyOf(everHolding.subList(total, everHolding.size())) : List.of();
    }

    /** The first frame slot not in use. Statements reuse slots; the parts of an expression do not. */
    int frameTop() {
        return nextInFrame;
    }

    void resetFrameTop(int top) {
        nextInFrame = top;
    }

    int frameSize() {
        return frameSize;
    }

    List<Slot> activationSlots() {
        return activationSlots;
    }
}
