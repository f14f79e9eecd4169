package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeUtil;
import java.util.ArrayList;
import java.util.List;
import varsharp.runtime.Kind;
import varsharp.runtime.Unwinding;

/** What all calls share: evaluating the arguments, and adding a line to the stack trace of what passes through. */
public abstract class CallNode extends ValueNode {
    /** A call is rare if its loop or function, or another call in that, runs this many times as often. */
    private static final int RARITY = 32;

    /** A call that was made fewer times may well never be made again. */
    private static final int HABIT = 8;

    private final boolean checksReceiver;

    /** Counted until the last tier has compiled the caller. Threads may race: it is only a heuristic. */
    private int calls;

    @CompilationFinal
    private boolean isRare;

    @Children
    final ValueNode[] arguments;

    /** Argument 0 is the receiver or closure. As in .NET, a null receiver is noticed after the other arguments. */
    CallNode(Kind kind, ValueNode[] arguments, boolean checksReceiver) {
        super(kind);
        this.arguments = arguments;
        this.checksReceiver = checksReceiver;
    }

    abstract Object call(Object[] values);

    /** The direct calls that this one has made so far. */
    abstract List<DirectCallNode> targets();

    /**
     * Keeps rare calls out of compiled code. Graal inlines until its budget is spent, however cold the callee, and on a
     * stock JDK that takes seconds.
     *
     * @param code a function's root or a loop
     * @param runs how often it was called, or how many passes it made
     * @return how often its busiest call was made
     */
    static int findRareCalls(Node code, int runs) {
        List<CallNode> sites = new ArrayList<>();
        int busiest = collect(code, sites);
        for (CallNode site : sites) {
            site.isRare = site.calls < Math.max(runs, busiest) / RARITY && !site.isCheapToInline();
        }
        return busiest;
    }

    /** One that makes or ends an enumerator may be rare, but unless it is inlined the object stays on the heap. */
    private boolean isCheapToInline() {
        if (calls < HABIT) {
            return false;
        }
        for (DirectCallNode target : targets()) {
            if (!((FunctionRoot) target.getCurrentRootNode()).heat().isLight()) {
                return false;
            }
        }
        return true;
    }

    private static int collect(Node code, List<CallNode> sites) {
        int busiest = 0;
        for (Node child : code.getChildren()) {
            if (child instanceof CallNode site) {
                sites.add(site);
                busiest = Math.max(busiest, site.calls);
            }
            busiest = Math.max(
                    busiest, child instanceof Loop loop ? findRareCalls(loop, loop.passes()) : collect(child, sites));
        }
        return busiest;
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
        } catch (Throwable ending) {
            // Left in compiled code, this path would merge with those of jumps and hide which is which.
            CompilerDirectives.transferToInterpreter();
            throw ending;
        }
    }

    @ExplodeLoop
    Object[] evaluate(VirtualFrame frame) {
        Object[] values = new Object[arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            values[i] = arguments[i].execute(frame);
        }
        return values;
    }
}
