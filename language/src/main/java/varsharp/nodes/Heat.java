package varsharp.nodes;

import com.oracle.truffle.api.nodes.LoopNode;
import varsharp.runtime.Program;
import varsharp.runtime.WorkMeter;

/**
 * How much interpreting a function has cost, in nodes, callees included. Truffle counts calls and passes whatever their
 * size, but on a stock JDK a compilation takes too long to spend on code that has cost little. Threads may race: it is
 * only a heuristic.
 */
final class Heat {
    /** Nodes between two reports: about a fifth of a millisecond. */
    static final int STRIDE = 16_384;

    /** Nodes that count for Truffle as one pass of a loop. */
    static final int NODES_PER_PASS = 16;

    /** Nodes after which compiling is worth its while. */
    static final int HOT = 128 * STRIDE;

    /** What a call costs beyond its nodes. */
    private static final int CALL = 16;

    /** The nodes of a call that is so short that inlining it costs little, however seldom it is made. */
    private static final int LIGHT = 600;

    /** The nodes of a call that is so long that inlining it gains nothing. */
    private static final int HEAVY = 100_000;

    /** Likewise in a recursion, whose copies multiply with each level that is inlined. */
    private static final int HEAVY_IN_RECURSION = 400;

    /** The calls in a recursion that counts as deep. */
    private static final int DEEP = 8;

    /** Of the function that a compiler thread is working on. */
    private static final ThreadLocal<Boolean> ROOT_RECURSES = ThreadLocal.withInitial(() -> false);

    private final FunctionRoot root;
    private final WorkMeter meter;
    private final boolean expectsJit;
    private final Demand demand = new Demand();

    /** The one thread whose calls are counted, since another's would look like recursion. */
    private final Thread followed = Thread.currentThread();

    /** A guess until the first report. */
    private int weight = 2 * CALL;

    private long unreported;
    private long reported;
    private long calls;
    private long outermostCalls;
    private int depth;
    private long outermostStart;
    private long spentInOutermost;

    Heat(FunctionRoot root, Program program) {
        this.root = root;
        this.meter = program.meter();
        this.expectsJit = !program.mode().observed();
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
        if (Thread.currentThread() == followed) {
            calls++;
            if (depth++ == 0) {
                outermostStart = start;
                outermostCalls++;
            }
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
            weight = CodeSize.ofPass(root) + CALL;
        }
        int nodes = credit(unreported);
        unreported = 0;
        reported += nodes;
        LoopNode.reportLoopCount(root, nodes / NODES_PER_PASS);
        if (reported >= HOT) {
            wantJit();
        }
    }

    /** The function, or a loop in it, is hot and still being interpreted. */
    void wantJit() {
        if (expectsJit) {
            demand.renew();
            ColdJit.giveWay();
        }
    }

    /** Asked on the compiler's thread, for the function or one of its loops. */
    boolean admitsCompiling() {
        if (demand.hasLapsed()) {
            return false;
        }
        demand.meet();
        ROOT_RECURSES.set(recursesDeeply());
        ColdJit.compilationBegins();
        return true;
    }

    /** Asked on the compiler's thread. Inlining a recursion into its first caller would save one call of many. */
    boolean admitsInlining() {
        long average = averageCall();
        boolean admits = recursesDeeply() ? average <= HEAVY_IN_RECURSION && ROOT_RECURSES.get() : average <= HEAVY;
        if (admits) {
            demand.meet();
        }
        return admits;
    }

    /** Whether inlining the function, with all that it calls, would add little to a compilation. */
    boolean isLight() {
        return averageCall() <= LIGHT && !recursesDeeply();
    }

    private long averageCall() {
        long spent = spentInOutermost + (depth > 0 ? meter.total() - outermostStart : 0);
        return spent / Math.max(calls, 1);
    }

    private boolean recursesDeeply() {
        return calls > outermostCalls * DEEP;
    }
}
