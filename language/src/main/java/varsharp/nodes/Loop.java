package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.BytecodeOSRNode;
import com.oracle.truffle.api.nodes.LoopNode;
import varsharp.runtime.WorkMeter;

/**
 * Every loop. It is replaced on the stack as a bytecode loop would be, because that gives the compiled loop a frame of
 * its own, which escape analysis removes; {@link LoopNode} would leave the locals in memory.
 */
public final class Loop extends StepNode implements BytecodeOSRNode {
    /** Entering compiled code from the interpreter, in nodes. It is what gets the code around the loop compiled. */
    private static final int COST_OF_ENTRY = 256;

    private static final int PASSES_BEFORE_WEIGHING = 64;

    /** The completion of compiled code that was deoptimized, and has stopped between two passes. */
    private static final int UNFINISHED = -1;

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

    /** Null to carry every slot. */
    @CompilationFinal
    private CarriedSlots carried;

    /** The nodes of one pass; 0 until the loop has run for a while. */
    private int weight;

    private Heat heat;
    private boolean isCompiled;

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
        int completion = CompilerDirectives.inInterpreter() ? UNFINISHED : repeat(frame);
        return CompilerDirectives.inInterpreter() && completion == UNFINISHED ? interpret(frame) : completion;
    }

    /** Only a long run is replaced. A loop that is soon over is left to the loop or the function around it. */
    private int interpret(VirtualFrame frame) {
        WorkMeter meter = program().meter();
        if (isCompiled && enterCompiled(frame) instanceof Integer finished) {
            meter.add(COST_OF_ENTRY);
            return finished;
        }
        if (weight == 0 && passes() >= PASSES_BEFORE_WEIGHING) {
            weight = CodeSize.ofPass(this);
        }
        long lastLook = meter.total();
        long calls = heat().calls();
        long spent = 0;
        while (counts.profileLoop(condition.executeBoolean(frame))) {
            int completion = body.execute(frame);
            if (completion == NORMAL || completion == next) {
                completion = step == null ? NORMAL : step.execute(frame);
            }
            if (completion != NORMAL) {
                return completion == exit ? NORMAL : completion;
            }
            long total = meter.add(weight == 0 ? Heat.NODES_PER_PASS : weight);
            // Another thread may have rewound the meter.
            if (Math.abs(total - lastLook) >= Heat.STRIDE) {
                int credit = Heat.credit(total - lastLook);
                // A function that calls itself is compiled whole.
                spent += heat.calls() == calls ? credit : 0;
                calls = heat.calls();
                lastLook = total;
                if (look(frame, credit, spent >= Heat.HOT) instanceof Integer finished) {
                    return finished;
                }
            }
        }
        return NORMAL;
    }

    int passes() {
        return counts.whenTrue();
    }

    private Heat heat() {
        if (heat == null) {
            heat = ((FunctionRoot) getRootNode()).heat();
        }
        return heat;
    }

    private int repeat(VirtualFrame frame) {
        Frames.forget(frame, firstOwnSlot, endOwnSlots);
        int completion;
        try {
            completion = makePasses(frame);
        } catch (JumpSignal jump) {
            Frames.forget(frame, firstOwnSlot, endOwnSlots);
            if (jump.code != exit) {
                throw jump;
            }
            return NORMAL;
        }
        Frames.forget(frame, firstOwnSlot, endOwnSlots);
        return completion == exit ? NORMAL : completion;
    }

    private int makePasses(VirtualFrame frame) {
        while (counts.profileLoop(condition.executeBoolean(frame))) {
            int completion = body.executeUpTo(frame, next);
            if (completion == NORMAL && step != null) {
                completion = step.execute(frame);
            }
            if (completion != NORMAL) {
                return completion;
            }
            Frames.forget(frame, firstOwnSlot, endOwnSlots);
            if (CompilerDirectives.inInterpreter()) {
                return UNFINISHED;
            }
            if (CompilerDirectives.hasNextTier()) {
                LoopNode.reportLoopCount(this, 1);
            }
        }
        return NORMAL;
    }

    /** Asks for compiled code if the loop is or was hot, and gives the completion if that has finished it. */
    private Object look(VirtualFrame frame, int credit, boolean isHot) {
        if (weight == 0) {
            weight = CodeSize.ofPass(this);
        }
        TruffleSafepoint.poll(this);
        if (!isHot && osrMetadata == null) {
            return null;
        }
        heat().wantJit();
        // The first count brings Truffle's own to its threshold.
        int passes = (osrMetadata == null ? Heat.HOT : credit) / Heat.NODES_PER_PASS;
        return BytecodeOSRNode.pollOSRBackEdge(this, passes) ? enterCompiled(frame) : null;
    }

    /** Finishes the loop in compiled code and gives its completion; null if the interpreter must go on. */
    private Object enterCompiled(VirtualFrame frame) {
        Object completion = BytecodeOSRNode.tryOSR(this, 0, null, null, frame);
        isCompiled = completion != null && (int) completion != UNFINISHED;
        return isCompiled ? completion : null;
    }

    @Override
    public Object executeOSR(VirtualFrame frame, int target, Object state) {
        try {
            return repeat(frame);
        } catch (JumpSignal jump) {
            return jump.code;
        }
    }

    @Override
    public void prepareOSR(int target) {
        // A debugger may look at any variable.
        if (program().mode().inlines() && carried == null) {
            carried = CarriedSlots.of(this, firstOwnSlot);
        }
    }

    @Override
    public void copyIntoOSRFrame(VirtualFrame osrFrame, VirtualFrame parentFrame, int target, Object metadata) {
        if (carried == null) {
            BytecodeOSRNode.super.copyIntoOSRFrame(osrFrame, parentFrame, target, metadata);
        } else {
            carried.in().copy(parentFrame, osrFrame);
        }
    }

    /** The inherited way deoptimizes, which an inner loop that is left again and again cannot afford. */
    @Override
    public void restoreParentFrame(VirtualFrame osrFrame, VirtualFrame parentFrame) {
        if (carried == null) {
            osrFrame.copyTo(0, parentFrame, 0, firstOwnSlot);
        } else {
            carried.out().copy(osrFrame, parentFrame);
        }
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
