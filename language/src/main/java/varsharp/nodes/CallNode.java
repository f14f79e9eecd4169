package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import varsharp.runtime.Kind;
import varsharp.runtime.Unwinding;

/** What all calls share: evaluating the arguments, and adding a line to the stack trace of what passes through. */
public abstract class CallNode extends ValueNode {
    private final boolean checksReceiver;

    @Children
    private final ValueNode[] arguments;

    /** Argument 0 is the receiver or closure. As in .NET, a null receiver is noticed after the other arguments. */
    CallNode(Kind kind, ValueNode[] arguments, boolean checksReceiver) {
        super(kind);
        this.arguments = arguments;
        this.checksReceiver = checksReceiver;
    }

    abstract Object call(Object[] values);

    @Override
    public final Object execute(VirtualFrame frame) {
        Object[] values = evaluate(frame);
        if (checksReceiver) {
            notNull(values[0]);
        }
        try {
            return call(values);
        } catch (Unwinding unwinding) {
            profileThrow();
            throw unwinding.passing(this);
        } catch (StackOverflowError overflow) {
            CompilerDirectives.transferToInterpreter();
            throw new Unwinding.Overflow();
        }
    }

    @ExplodeLoop
    private Object[] evaluate(VirtualFrame frame) {
        Object[] values = new Object[arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            values[i] = arguments[i].execute(frame);
        }
        return values;
    }
}
