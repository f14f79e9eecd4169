package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeUtil;
import java.util.List;
import varsharp.runtime.Kind;
import varsharp.runtime.Unwinding;

/** What all calls share: evaluating the arguments, and adding a line to the stack trace of what passes through. */
public abstract class CallNode extends ValueNode {
    /** A call is rare if another in its function is made this many times as often. */
    private static final int RARITY = 32;

    private final boolean checksReceiver;

    /** Counted until the last tier has compiled the caller. Threads may race: it is only a heuristic. */
    private int calls;

    @CompilationFinal
    private boolean isRare;

    @Children
    private final ValueNode[] arguments;

    /** Argument 0 is the receiver or closure. As in .NET, a null receiver is noticed after the other arguments. */
    CallNode(Kind kind, ValueNode[] arguments, boolean checksReceiver) {
        super(kind);
        this.arguments = arguments;
        this.checksReceiver = checksReceiver;
    }

    abstract Object call(Object[] values);

    /**
     * Keeps a function's rare calls out of its compiled code. Graal inlines until its budget is spent, however cold the
     * callee, and on a stock JDK that takes seconds.
     */
    static void findRareCalls(Node code, int entries) {
        List<CallNode> sites = NodeUtil.findAllNodeInstances(code, CallNode.class);
        int most = entries;
        for (CallNode site : sites) {
            most = Math.max(most, site.calls);
        }
        for (CallNode site : sites) {
            site.isRare = site.calls < most / RARITY;
        }
    }

    static boolean callsCode(Node code) {
        for (CallNode site : NodeUtil.findAllNodeInstances(code, CallNode.class)) {
            if (!(site instanceof Calls.Native)) {
                return true;
            }
        }
        return false;
    }

    final Object callThrough(DirectCallNode target, Object[] values) {
        return CompilerDirectives.inCompiledCode() && isRare ? callOutOfLine(target, values) : target.call(values);
    }

    @TruffleBoundary
    private static Object callOutOfLine(DirectCallNode target, Object[] values) {
        return target.call(values);
    }

    @Override
    public final Object execute(VirtualFrame frame) {
        if (CompilerDirectives.hasNextTier() && calls < Integer.MAX_VALUE) {
            calls++;
        }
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
            throw new Unwinding.Overflow(program().overflows());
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
