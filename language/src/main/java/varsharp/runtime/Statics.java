package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/** One execution's static variables of one closed type, and how far their initialization has come. */
public final class Statics {
    /** For the {@link Threads} implementation's own use. */
    public Object schedulerData;

    private final Execution execution;
    private final StaticsLayout layout;
    private final Object storage;
    private volatile GuestThread initializingThread;
    private volatile boolean done;
    private Object failure;

    Statics(Execution execution, StaticsLayout layout) {
        this.execution = execution;
        this.layout = layout;
        this.storage = layout.shared() == null ? null : layout.shared().allocate();
        this.done = layout.initializer() == null;
    }

    public RuntimeType type() {
        return layout.type();
    }

    /** Null if the type has no static fields. */
    public Object storage() {
        return storage;
    }

    /** The thread that runs or ran the initializer; null before it starts. */
    public GuestThread initializingThread() {
        return initializingThread;
    }

    /** Whether the initializer has ended, well or badly. */
    public boolean isDone() {
        return done;
    }

    /** Whether the type can be used with no further check. */
    public boolean isReady() {
        return done && failure == null;
    }

    /** The TypeInitializationException that every later use throws, or null. */
    Object failure() {
        return failure;
    }

    /** Initializes the type if that is due, and tells whether it is now ready for good. */
    @TruffleBoundary
    public boolean ensureInitialized() {
        boolean observed = execution.program().mode().observed();
        if (observed ? layout.initializer() != null : !done) {
            execution.threads().initialize(execution, this);
        }
        if (done && failure != null) {
            throw Thrown.raise(execution, failure, false);
        }
        return done;
    }

    /** Runs the static constructor on this thread. A failure is remembered, not thrown. */
    public void runInitializer() {
        Program program = execution.program();
        GuestThread thread = execution.currentThread();
        initializingThread = thread;
        Handler outer = thread.handler;
        thread.handler = new Handler.Barrier(outer);
        execution.observer().initialization(this, true);
        try {
            program.function(layout.initializer()).call((Object) null);
        } catch (Thrown thrown) {
            execution.pin(thrown.exception());
            failure = program.construct("System.TypeInitializationException", type().name(), thrown.exception());
            execution.unpin();
        } finally {
            thread.handler = outer;
            done = true;
        }
        execution.observer().initialization(this, false);
    }
}
