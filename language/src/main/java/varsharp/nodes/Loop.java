package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.BytecodeOSRNode;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.NodeUtil;

/**
 * Every loop. It is replaced on the stack as a bytecode loop would be, because that gives the compiled loop a frame of
 * its own, which escape analysis removes; {@link LoopNode} would leave the locals in memory.
 */
public final class Loop extends StepNode implements BytecodeOSRNode {
    /** Passes that the interpreter makes between looks for compiled code. */
    private static final int BATCH = 256;

    private final int next;
    private final int exit;
    private final BranchCounts counts = new BranchCounts();

    @Child
    private ValueNode condition;

    @Child
    private StepNode body;

    @Child
    private StepNode step;

    @CompilationFinal
    private int firstOwnSlot;

    @CompilationFinal
    private int endOwnSlots;

    @CompilationFinal
    private Object osrMetadata;

    /** Passes of this loop and of those inside it since the last look. Threads may race: it is only a heuristic. */
    private int passes;

    private boolean isCompiled;
    private Loop enclosing;
    private boolean knowsEnclosing;

    /** The step, which may be null, also follows a jump to {@code next}. */
    public Loop(ValueNode condition, StepNode body, StepNode step, int next, int exit) {
        this.condition = condition;
        this.body = body;
        this.step = step;
        this.next = next;
        this.exit = exit;
    }

    /** Names the frame slots that hold nothing from one pass to the next. */
    public Loop owningSlots(int first, int end) {
        firstOwnSlot = first;
        endOwnSlots = end;
        return this;
    }

    @Override
    public int execute(VirtualFrame frame) {
        if (CompilerDirectives.inInterpreter() && isCompiled && enterCompiled(frame) instanceof Integer finished) {
            return finished;
        }
        return repeat(frame);
    }

    private int repeat(VirtualFrame frame) {
        Frames.forget(frame, firstOwnSlot, endOwnSlots);
        int made = 0;
        int completion = NORMAL;
        while (counts.profileLoop(condition.executeBoolean(frame))) {
            completion = pass(frame);
            Frames.forget(frame, firstOwnSlot, endOwnSlots);
            if (completion != NORMAL) {
                break;
            }
            if (CompilerDirectives.inInterpreter()) {
                if (++passes >= BATCH && replaceOnStack(frame) instanceof Integer finished) {
                    return finished;
                }
            } else if (CompilerDirectives.hasNextTier() && made < Integer.MAX_VALUE) {
                made++;
            }
        }
        if (CompilerDirectives.hasNextTier() && made > 0) {
            LoopNode.reportLoopCount(this, made);
        }
        return completion == exit ? NORMAL : completion;
    }

    private int pass(VirtualFrame frame) {
        int completion = body.execute(frame);
        if (completion != NORMAL && completion != next) {
            return completion;
        }
        return step == null ? NORMAL : step.execute(frame);
    }

    private Object replaceOnStack(VirtualFrame frame) {
        // Another thread in this loop may just have reset the count, and Truffle insists on a positive one.
        int counted = Math.max(passes, BATCH);
        passes = 0;
        report(counted);
        TruffleSafepoint.poll(this);
        return BytecodeOSRNode.pollOSRBackEdge(this, counted) ? enterCompiled(frame) : null;
    }

    /** Finishes the loop in compiled code and gives its completion; null if there is no such code. */
    private Object enterCompiled(VirtualFrame frame) {
        Object completion = BytecodeOSRNode.tryOSR(this, 0, null, null, frame);
        isCompiled = completion != null;
        if (isCompiled) {
            // Compiled passes are not counted, but the code around them should get compiled too.
            report(BATCH);
        }
        return completion;
    }

    private void report(int counted) {
        LoopNode.reportLoopCount(this, counted);
        if (enclosing() != null) {
            enclosing.passes = Math.min(enclosing.passes + counted, BATCH * BATCH);
        }
    }

    private Loop enclosing() {
        if (!knowsEnclosing) {
            enclosing = NodeUtil.findParent(this, Loop.class);
            knowsEnclosing = true;
        }
        return enclosing;
    }

    @Override
    public Object executeOSR(VirtualFrame frame, int target, Object state) {
        return repeat(frame);
    }

    @Override
    public void prepareOSR(int target) {
        CallNode.findRareCalls(this, 0);
    }

    /** The inherited way deoptimizes, which an inner loop that is left again and again cannot afford. */
    @Override
    public void restoreParentFrame(VirtualFrame osrFrame, VirtualFrame parentFrame) {
        osrFrame.copyTo(0, parentFrame, 0, firstOwnSlot);
    }

    @Override
    public Object getOSRMetadata() {
        return osrMetadata;
    }

    @Override
    public void setOSRMetadata(Object metadata) {
        osrMetadata = metadata;
    }
}
