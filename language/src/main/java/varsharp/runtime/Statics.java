package varsharp.runtime;

/** One execution's static variables of one closed type, and how far their initialization has come. */
public final class Statics {
    /** For the {@link Threads} implementation's own use. */
    public Progress schedulerData;

    private final Initializer initializer;
    private final StaticsLayout layout;
    private final Object storage;
    private volatile GuestThread initializingThread;
    private volatile boolean done;
    private Object failure;

    /** Runs the static constructor of a type on the calling thread. */
    interface Initializer {
        void run(Statics statics);
    }

    Statics(StaticsLayout layout, Initializer initializer) {
        this.initializer = initializer;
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

    /** Runs the static constructor on this thread. A failure is remembered, not thrown. */
    public void runInitializer() {
        initializer.run(this);
    }

    StaticsLayout layout() {
        return layout;
    }

    void begin(GuestThread thread) {
        initializingThread = thread;
    }

    void fail(Object exception) {
        failure = exception;
    }

    void end() {
        done = true;
    }

    /** How far the threads have come with the initializer. */
    public interface Progress {}
}
