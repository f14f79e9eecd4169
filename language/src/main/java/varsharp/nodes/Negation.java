package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import varsharp.numbers.DecimalValue;
import varsharp.runtime.Kind;

/** Unary minus on float, double and decimal; on integers it is a subtraction from zero. */
public final class Negation extends ValueNode {
    @Child
    private ValueNode operand;

    public Negation(ValueNode operand) {
        super(operand.kind);
        this.operand = operand;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return kind == Kind.OBJECT ? negate((DecimalValue) operand.execute(frame)) : executeBoxed(frame);
    }

    @Override
    public float executeFloat(VirtualFrame frame) {
        return -operand.executeFloat(frame);
    }

    @Override
    public double executeDouble(VirtualFrame frame) {
        return -operand.executeDouble(frame);
    }

    @TruffleBoundary
    private static DecimalValue negate(DecimalValue value) {
        return value.negate();
    }
}
