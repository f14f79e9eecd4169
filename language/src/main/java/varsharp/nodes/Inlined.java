package varsharp.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import varsharp.runtime.Kind;
import varsharp.runtime.Unwinding;
import varsharp.symbols.MethodSymbol;

/** The body of a small function, built into its caller. It has its own line in a stack trace all the same. */
public final class Inlined extends ValueNode {
    private final MethodSymbol callee;
    private final int firstSlot;
    private final int endSlot;

    @Child
    private StepNode arguments;

    @Child
    private ValueNode receiver;

    @Child
    private StepNode body;

    @Child
    private ValueNode result;

    /** The arguments may be null, and so may the receiver when it needs no check. The slots are the callee's. */
    public Inlined(
            MethodSymbol callee,
            StepNode arguments,
            ValueNode receiver,
            StepNode body,
            ValueNode result,
            int firstSlot,
            int endSlot) {
        super(result.kind);
        this.callee = callee;
        this.arguments = arguments;
        this.receiver = receiver;
        this.body = body;
        this.result = result;
        this.firstSlot = firstSlot;
        this.endSlot = endSlot;
    }

    /** The function that a child belongs to; null for the caller. */
    MethodSymbol functionOf(Node child) {
        return child == body ? callee : null;
    }

    private void run(VirtualFrame frame) {
        if (arguments != null) {
            arguments.execute(frame);
        }
        if (receiver != null) {
            notNull(receiver.objectOperand(frame));
        }
        try {
            body.complete(frame);
        } catch (Unwinding unwinding) {
            profileThrow();
            throw unwinding.passing(this);
        }
    }

    @Override
    public Object execute(VirtualFrame frame) {
        if (kind != Kind.OBJECT) {
            return executeBoxed(frame);
        }
        run(frame);
        Object value = result.objectOperand(frame);
        Frames.forget(frame, firstSlot, endSlot);
        return value;
    }

    @Override
    public int executeInt(VirtualFrame frame) {
        run(frame);
        int value = result.intOperand(frame);
        Frames.forget(frame, firstSlot, endSlot);
        return value;
    }

    @Override
    public boolean executeBoolean(VirtualFrame frame) {
        run(frame);
        boolean value = result.executeBoolean(frame);
        Frames.forget(frame, firstSlot, endSlot);
        return value;
    }

    @Override
    public long executeLong(VirtualFrame frame) {
        run(frame);
        long value = result.executeLong(frame);
        Frames.forget(frame, firstSlot, endSlot);
        return value;
    }

    @Override
    public float executeFloat(VirtualFrame frame) {
        run(frame);
        float value = result.executeFloat(frame);
        Frames.forget(frame, firstSlot, endSlot);
        return value;
    }

    @Override
    public double executeDouble(VirtualFrame frame) {
        run(frame);
        double value = result.executeDouble(frame);
        Frames.forget(frame, firstSlot, endSlot);
        return value;
    }
}
