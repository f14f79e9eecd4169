package varsharp.nodes;

import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import java.util.concurrent.locks.LockSupport;
import varsharp.runtime.WorkMeter;

/**
 * How much interpreting a function has cost, callees included. Truffle counts calls and passes whatever their size; on
 * a stock JDK a compilation takes too long to spend on code that has cost little, or whose caller has taken it in.
 */
final class Heat {
    /** Nodes that are interpreted between two reports: about a fifth of a millisecond. */
    static final int STRIDE = 16_384;

    /** Nodes that count for Truffle as one pass of a loop. */
    static final int NODES_PER_PASS = 16;

    /** Nodes after which compiling is worth its while. */
    static final int HOT = 128 * STRIDE;

    /** What a call costs beyond its nodes. */
    private static final int CALL = 16;

    /** The nodes of an average call above which a function is not inlined. */
    private static final int HEAVY = 100_000;

    private static final int HEAVY_RECURSION = 400;

    /** The calls in a recursion that counts as deep. */
    private static final int DEEP = 8;

    /** Of the function that a compiler thread is working on. */
    private static final ThreadLocal<Boolean> ROOT_IS_RECURSIVE = ThreadLocal.withInitial(() -> false);

    private static final long GLANCE_NANOS = 2_000_000;
    private static final int GLANCES = 5;

    private final FunctionRoot root;
    private final WorkMeter meter;

    /** The one thread whose calls are counted, since another's would look like recursion. */
    private final Thread followed = Thread.currentThread();

    private int weight = 2 * CALL;
    private long unreported;
    private long reported;
    private long calls;
    private long outermostCalls;
    private int depth;
    private long outermostStart;
    private long spentInOutermost;
    private boolean wasHot;
    private boolean wasIncluded;
    private volatile boolean isAwake;

    Heat(FunctionRoot root, WorkMeter meter) {
        this.root = root;
        this.meter = meter;
    }

    /** The nodes that run for each time that this one does: all but those of loops inside it. */
    static int weigh(Node code) {
        int nodes = 1;
        for (Node child : code.getChildren()) {
            nodes += child instanceof Loop ? 0 : weigh(child);
        }
        return nodes;
    }

    /** One long call or pass says little about the next, so it takes several to make code hot. */
    static int credit(long nodes) {
        return Math.clamp(nodes, STRIDE, HOT / 8);
    }

    long calls() {
        return calls;
    }

    /** Gives what {@link #leave} needs. */
    long enter() {
        long start = meter.total();
        if (Thread.currentThread() != followed) {
            return start;
        }
        calls++;
        if (depth++ == 0) {
            outermostStart = start;
            outermostCalls++;
        }
        return start;
    }

    void leave(long start) {
        long spent = meter.add(weight) - start;
        if (Thread.currentThread() == followed && --depth == 0) {
            spentInOutermost += spent;
            if (spent > HEAVY) {
                // Compiling the caller would not help with this.
                meter.rewind(start);
            }
        }
        unreported += spent;
        if (unreported >= STRIDE) {
            report();
        }
    }

    private void report() {
        if (reported == 0) {
            weight = weigh(root) + CALL;
        }
        int nodes = credit(unreported);
        unreported = 0;
        reported += nodes;
        LoopNode.reportLoopCount(root, nodes / NODES_PER_PASS);
        touch(reported >= HOT);
    }

    /** Notes that the function is being interpreted. */
    void touch(boolean isHot) {
        if (isHot) {
            wasHot = true;
            isAwake = true;
            if (!root.program().mode().observed()) {
                ColdJit.giveWay();
            }
        }
    }

    /**
     * Asked on the compiler's thread, for the function or one of its loops. An earlier compilation that included the
     * function may have made this one needless, so it is put off once, unless the interpreter still runs the function.
     */
    boolean admitsCompiling() {
        if (wasIncluded && wasHot && !wakesSoon()) {
            wasIncluded = false;
            return false;
        }
        wasIncluded = true;
        ROOT_IS_RECURSIVE.set(recursesDeeply());
        ColdJit.compilationBegins();
        return true;
    }

    private boolean wakesSoon() {
        // The interpreter needs a moment to find the code that has just been installed.
        LockSupport.parkNanos(GLANCE_NANOS);
        isAwake = false;
        for (int glance = 0; glance < GLANCES && !isAwake; glance++) {
            LockSupport.parkNanos(GLANCE_NANOS);
        }
        return isAwake;
    }

    private boolean recursesDeeply() {
        return calls > outermostCalls * DEEP;
    }

    private long averageCall() {
        long spent = spentInOutermost + (depth > 0 ? meter.total() - outermostStart : 0);
        return spent / Math.max(calls, 1);
    }

    /** A call is a small part of what a heavy function costs, and each copy of it takes long to compile. */
    boolean admitsInlining() {
        // Inlining a recursion into its first caller saves one call of many.
        boolean admits =
                recursesDeeply() ? averageCall() <= HEAVY_RECURSION && ROOT_IS_RECURSIVE.get() : averageCall() <= HEAVY;
        wasIncluded |= admits;
        return admits;
    }
}
