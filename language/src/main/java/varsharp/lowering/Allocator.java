package varsharp.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import varsharp.nodes.Blocks;
import varsharp.nodes.Events;
import varsharp.nodes.Frames;
import varsharp.nodes.StepNode;
import varsharp.nodes.Suspensions;
import varsharp.runtime.Kind;
import varsharp.runtime.Layout;
import varsharp.runtime.Slot;

/** Hands out a function's {@link Storage}, and takes back what a finished part of it held. */
final class Allocator {
    static final Storage ACTIVATION = new Storage.InFrame(Kind.OBJECT, Events.ACTIVATION_SLOT);
    static final Storage MACHINE = new Storage.InFrame(Kind.OBJECT, Suspensions.RESUMING_SLOT + 1);

    private final ModeRules rules;
    private final boolean onHeap;
    private final boolean expressionsOnHeap;
    private final List<Slot> activationSlots = new ArrayList<>();

    /** What may hold a reference and has not been released yet, oldest first. */
    private final List<Storage> holding = new ArrayList<>();

    private final List<Storage> everHolding = new ArrayList<>();
    private int nextInFrame;
    private int frameSize;
    private int expressionDepth;
    private int inlineDepth;

    Allocator(ModeRules rules, boolean suspends, boolean awaits) {
        this.rules = rules;
        this.onHeap = rules.usesRecords() || suspends;
        this.expressionsOnHeap = rules.usesRecords() || awaits;
        this.nextInFrame = suspends ? Suspensions.RESUMING_SLOT + 2 : rules.usesRecords() ? 1 : 0;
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
        boolean inFrame = !onHeap || inlineDepth > 0 || (expressionDepth > 0 && !expressionsOnHeap);
        return inFrame ? inFrame(kind) : new Storage.InRecord(ACTIVATION, activationSlot(kind), rules);
    }

    Slot activationSlot(Kind kind) {
        Slot slot = Slot.internal(expressionDepth > 0 && kind != Kind.OBJECT ? Layout.OPERAND : "temporary", kind);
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
        int inFrame = 0;
        List<StepNode> steps = new ArrayList<>();
        for (Storage storage : released) {
            if (storage instanceof Storage.InFrame slot) {
                indices[inFrame++] = slot.index();
            } else {
                steps.add(storage.set(Nodes.nothing()));
            }
        }
        if (inFrame > 0) {
            steps.add(new Frames.Clear(Arrays.copyOf(indices, inFrame)));
        }
        return steps.size() == 1 ? steps.getFirst() : new Blocks.Block(steps.toArray(new StepNode[0]));
    }

    /** Counts every temporary so far, for {@link #abandonedSince}. */
    int total() {
        return everHolding.size();
    }

    /** The temporaries that an exception may have left full. Only reachability cares. */
    List<Storage> abandonedSince(int total) {
        return rules.usesRecords() ? List.copyOf(everHolding.subList(total, everHolding.size())) : List.of();
    }

    /** The first frame slot not in use. Statements reuse slots; the parts of an expression do not. */
    int frameTop() {
        return nextInFrame;
    }

    void resetFrameTop(int top) {
        if (inlineDepth == 0) {
            nextInFrame = top;
        }
    }

    /** No yield is inside an expression, so an iterator keeps an expression's temporaries in its frame. */
    void nestExpression(int levels) {
        expressionDepth += levels;
    }

    /** Inlined code never suspends, and its statements are parts of the caller's expression. */
    void nestInlined(int levels) {
        inlineDepth += levels;
    }

    int frameSize() {
        return frameSize;
    }

    List<Slot> activationSlots() {
        return activationSlots;
    }
}
