package varsharp.nodes;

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

    public Conditional(ValueNode condition, ValueNode whenTrue, ValueNode whenFalse) {
        super(whenTrue.kind);
        this.condition = condition;
        this.whenTrue = whenTrue;
        this.whenFalse = whenFalse;
    }

    @Override
    void prepareForCompilation() {
        counts.prepareForCompilation(whenTrue, whenFalse);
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
        return test(frame) ? whenTrue.executeInt(frame) : whenFalse.executeInt(frame);
    }

    @Override
    public long executeLong(VirtualFrame frame) {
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
