package varsharp.threading;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.lang.invoke.VarHandle;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Execution;
import varsharp.runtime.Program;
import varsharp.runtime.Ref;
import varsharp.runtime.Statics;
import varsharp.runtime.WeakIdentityMap;

/** Runs each thread of the program on a Java thread, at full speed. A program without threads starts none. */
public final class RealThreads implements Concurrency {
    /** Keeps arithmetic on waits far from overflow; whoever wakes early waits again. */
    static final long LONGEST_PARK = TimeUnit.HOURS.toNanos(1);

    private static final int INITIALIZED = 1;

    private final Env env;
    private final long began = System.nanoTime();
    private final Object atomics = new Object();
    private final Set<RealStrand> running = new LinkedHashSet<>();
    private Execution execution;
    private Thread mainThread;
    private volatile HostThreads hosts;
    private volatile WorkerPool pool;
    private volatile WeakIdentityMap<Lock> locks;

    /** What ended the run on a thread other than the main one: a Halt, a cancellation or a fault. */
    private Throwable failure;

    private volatile boolean ended;
    private volatile boolean mainHasLeft;

    private record Initialization(Strand owner, Gate done) implements Statics.Progress {}

    public RealThreads(Env env) {
        this.env = env;
    }

    @Override
    public void runMain(Execution run, Runnable main) {
        execution = run;
        mainThread = Thread.currentThread();
        RealStrand strand = new RealStrand(this, run.guests().mainThread(), false);
        strand.attach();
        try {
            main.run();
            strand.end().set(Strand.ENDED);
            for (Strand other = anyForeground(); other != null; other = anyForeground()) {
                other.end().pass(Strand.ENDED, FOR_EVER, null);
            }
            run.runner().beforeExit();
        } catch (RuntimeException | Error thrown) {
            end(thrown);
        }
        mainHasLeft = true;
        end(null);
        if (hosts != null) {
            hosts.close();
        }
        rethrowFailure();
    }

    private synchronized Strand anyForeground() {
        for (Strand strand : running) {
            if (!strand.isBackground()) {
                return strand;
            }
        }
        return null;
    }

    /** Only the first reason counts; tells whether this was it. */
    private synchronized boolean end(Throwable reason) {
        if (ended) {
            return false;
        }
        failure = reason;
        ended = true;
        return true;
    }

    private synchronized void rethrowFailure() {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }

    /** Starts a Java thread whose failure ends the run. */
    void startService(Runnable body) {
        synchronized (this) {
            if (hosts == null) {
                hosts = new HostThreads(env);
            }
        }
        hosts.start(() -> {
            try {
                body.run();
            } catch (RuntimeException | Error thrown) {
                if (end(thrown)) {
                    Future<Void> _ = env.submitThreadLocal(new Thread[] {mainThread}, new StopMain());
                }
            }
        });
    }

    private final class StopMain extends ThreadLocalAction {
        StopMain() {
            super(true, false);
        }

        @Override
        protected void perform(Access access) {
            if (!mainHasLeft) {
                throw HostThreads.abandoned();
            }
        }
    }

    @Override
    public void beforeOutput(Execution run) {
        if (ended) {
            throw HostThreads.abandoned();
        }
    }

    @Override
    public void initialize(Execution run, Statics statics) {
        RealStrand me = currentStrand();
        Initialization initialization;
        boolean first;
        synchronized (this) {
            first = statics.schedulerData == null;
            if (first) {
                statics.schedulerData = new Initialization(me, new RealGate(this, 0));
            }
            initialization = (Initialization) statics.schedulerData;
            if (!first && (statics.isDone() || !me.beginAwaitingInitializer(initialization::owner))) {
                return;
            }
        }
        if (first) {
            statics.runInitializer();
            initialization.done().set(INITIALIZED);
            return;
        }
        try {
            initialization.done().pass(INITIALIZED, FOR_EVER, null);
        } finally {
            me.endAwaitingInitializer();
        }
    }

    Program program() {
        return execution.program();
    }

    @Override
    public Gate newGate(int state, String description) {
        return new RealGate(this, state);
    }

    @Override
    public Lock lockOf(Object object) {
        RealStrand me = currentStrand();
        if (me.lastLocked != object) {
            me.lastLock = locks().obtain(object, () -> new Lock(this, new RealGate(this, Lock.FREE)));
            me.lastLocked = object;
        }
        return me.lastLock;
    }

    private WeakIdentityMap<Lock> locks() {
        if (locks == null) {
            synchronized (this) {
                if (locks == null) {
                    locks = new WeakIdentityMap<>();
                }
            }
        }
        return locks;
    }

    private WorkerPool pool() {
        if (pool == null) {
            synchronized (this) {
                if (pool == null) {
                    pool = new WorkerPool(this);
                }
            }
        }
        return pool;
    }

    @Override
    public RealStrand currentStrand() {
        return (RealStrand) execution.currentThread().schedulerData;
    }

    @Override
    public Strand newStrand() {
        return new RealStrand(this, execution.guests().newThread(), false);
    }

    /** Makes the calling Java thread a worker of the pool. */
    RealStrand newWorker() {
        RealStrand worker = new RealStrand(this, execution.guests().newThread(), true);
        adopt(worker);
        return worker;
    }

    private void adopt(RealStrand strand) {
        execution.guests().switchTo(strand.guest());
        strand.attach();
    }

    @Override
    public void start(Strand strand, DelegateObject body) {
        RealStrand started = (RealStrand) strand;
        synchronized (this) {
            running.add(started);
        }
        startService(() -> {
            adopt(started);
            invoke(body);
            execution.guests().endThread(started.guest());
            synchronized (this) {
                running.remove(started);
            }
            started.end().set(Strand.ENDED);
        });
    }

    void invoke(DelegateObject work) {
        program()
                .execution()
                .runner()
                .runThread(() -> program().execution().library().invoke(work));
    }

    @Override
    public void queue(DelegateObject work, int delay) {
        if (delay == 0) {
            pool().submit(work);
        } else {
            pool().submitLater(work, delay);
        }
    }

    @Override
    public void queueAfter(DelegateObject work, Gate gate) {
        ((RealGate) gate).whenSet(() -> pool().submit(work));
    }

    @Override
    @SuppressWarnings("ThreadPriorityCheck") // The program has asked to yield.
    public void sleep(int duration) {
        RealStrand me = currentStrand();
        me.throwIfInterrupted(program());
        if (duration == 0) {
            Thread.yield();
            return;
        }
        long deadline = deadlineAfter(duration);
        while (timeLeft(deadline) > 0) {
            block(me, deadline);
            me.throwIfInterrupted(program());
        }
    }

    /** Parks the calling thread until it is woken or the deadline comes, and lets the pool make up for a worker. */
    void block(RealStrand me, long deadline) {
        if (me.isPooled()) {
            pool.workerBlocks();
        }
        me.park(timeLeft(deadline));
        if (me.isPooled()) {
            pool.workerResumes();
        }
    }

    @Override
    public void interrupt(Strand strand) {
        strand.markInterrupted();
        ((RealStrand) strand).wake();
    }

    @Override
    public boolean isWaiting(Strand strand) {
        return ((RealStrand) strand).isWaiting();
    }

    @Override
    public long nanoseconds() {
        return System.nanoTime() - began;
    }

    /**
     * Waits are timed on a clock that stops while code is being built. Otherwise a first call, which can take longer than
     * a short delay, would change the order in which delays end.
     */
    long deadlineAfter(int timeout) {
        return timeout == FOR_EVER ? Long.MAX_VALUE : waitingClock() + TimeUnit.MILLISECONDS.toNanos(timeout);
    }

    long timeLeft(long deadline) {
        return deadline == Long.MAX_VALUE ? LONGEST_PARK : deadline - waitingClock();
    }

    private long waitingClock() {
        return program().clock().runningNanoTime() - began;
    }

    @Override
    public Object read(Ref variable) {
        VarHandle.fullFence();
        Object value = variable.get();
        VarHandle.acquireFence();
        return value;
    }

    @Override
    public void write(Ref variable, Object value) {
        synchronized (atomics) {
            VarHandle.releaseFence();
            variable.set(value);
        }
    }

    @Override
    public Object update(Ref variable, UnaryOperator<Object> change) {
        synchronized (atomics) {
            Object old = variable.get();
            Object value = change.apply(old);
            // Writing the old value back could undo a plain write, such as the one that frees a spin lock.
            if (value != old) {
                variable.set(value);
            }
            return old;
        }
    }
}
