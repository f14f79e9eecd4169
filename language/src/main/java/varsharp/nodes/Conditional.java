package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import varsharp.runtime.Kind;

/** {@code ?:}, and every other operator that evaluates one of two operands. */
public final class Conditional extends ValueNode {
    private final BranchCounts counts = new BranchCounts();

    @Child
    private ValueNode condition;

    @Child
    private ValueNode whenTrue;

    @Child
    private ValueNode whenFalse;

    private boolean mayEvaluateBoth;

    /** Whether compiled code computes both integers and picks one with a mask, which cannot be mispredicted. */
    @CompilationFinal
    private boolean selects;

    public Conditional(ValueNode condition, ValueNode whenTrue, ValueNode whenFalse) {
        super(whenTrue.kind);
        this.condition = condition;
        this.whenTrue = whenTrue;
        this.whenFalse = whenFalse;
    }

    /** Promises that neither operand changes anything or can fail. */
    public void allowEvaluatingBoth() {
        mayEvaluateBoth = true;
    }

    @Override
    void prepareForCompilation() {
        counts.prepareForCompilation(whenTrue, whenFalse);
        selects = mayEvaluateBoth && counts.isCheaperWithoutBranch(whenTrue, whenFalse);
    }

    private boolean test(VirtualFrame frame) {
        return counts.profile(condition.executeBoolean(frame));
    }

    @Override
    public Object execute(VirtualFrame frame) {
        if (kind != Kind.OBJECT) {
            return executeBoxed(frame);
        }
        return test(frame) ? whenTrue.execute(frame) : whenFalse.execute(frame);
    }

    @Override
    public boolean executeBoolean(VirtualFrame frame) {
        return test(frame) ? whenTrue.executeBoolean(frame) : whenFalse.executeBoolean(frame);
    }

    @Override
    public int executeInt(VirtualFrame frame) {
        if (CompilerDirectives.inCompiledCode() && selects) {
            int mask = condition.executeBoolean(frame) ? -1 : 0;
            return (whenTrue.executeInt(frame) & mask) | (whenFalse.executeInt(frame) & ~mask);
        }
        return test(frame) ? whenTrue.executeInt(frame) : whenFalse.executeInt(frame);
    }

    @Override
    public long executeLong(VirtualFrame frame) {
        if (CompilerDirectives.inCompiledCode() && selects) {
            long mask = condition.executeBoolean(frame) ? -1L : 0L;
            return (whenTrue.executeLong(frame) & mask) | (whenFalse.executeLong(frame) & ~mask);
        }
        return test(frame) ? whenTrue.executeLong(frame) : whenFalse.executeLong(frame);
    }

    @Override
    public float executeFloat(VirtualFrame frame) {
        return test(frame) ? whenTrue.executeFloat(frame) : whenFalse.executeFloat(frame);
    }

    @Override
    public double executeDouble(VirtualFrame frame) {
        return test(frame) ? whenTrue.executeDouble(frame) : whenFalse.executeDouble(frame);
    }
}
