package varsharp.runtime;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import varsharp.api.Outcome;

/** One run of a program: its statics, threads and streams, and who watches it. */
public final class Execution {
    private final List<String> arguments;
    private final Reader input;
    private final Writer out;
    private final Writer err;
    private final Threads threads;
    private final Memory memory;
    private final Observer observer;

    private final List<GuestThread> guestThreads = new ArrayList<>();
    private final GuestThread mainThread;
    private final Assumption singleThreaded = Assumption.create("only the main thread");

    @SuppressWarnings("ThreadLocalUsage") // Executions share no state, even on one Java thread.
    private final ThreadLocal<GuestThread> attached = new ThreadLocal<>();

    private final List<Statics> statics = new ArrayList<>();
    private final Map<RuntimeType, Object> typeObjects = new ConcurrentHashMap<>();
    private final Map<Object, Integer> hashes = new WeakHashMap<>();
    private final StackTraces stackTraces = new StackTraces();
    private final Collector collector = new Collector(this);

    @CompilationFinal
    private Program program;

    private LongConsumer allocationGuard;
    private Thread host;
    private GuestThread running;
    private int threadCount;
    private int lastHash;
    private volatile int exitCode;

    public Execution(
            List<String> arguments,
            Reader in,
            Writer out,
            Writer err,
            Threads threads,
            Memory memory,
            Observer observer) {
        this.arguments = arguments;
        this.input = in;
        this.out = out;
        this.err = err;
        this.threads = threads;
        this.memory = memory;
        this.observer = observer;
        this.mainThread = newThread();
    }

    void start(Program owner) {
        program = owner;
        host = Thread.currentThread();
        running = mainThread;
    }

    public Program program() {
        return program;
    }

    public List<String> arguments() {
        return arguments;
    }

    public Threads threads() {
        return threads;
    }

    public Memory memory() {
        return memory;
    }

    public Observer observer() {
        return observer;
    }

    public Collector collector() {
        return collector;
    }

    StackTraces stackTraces() {
        return stackTraces;
    }

    /** Sets what is asked before a large array is made, with its size in bytes; it may throw a {@link Halt}. */
    public void setAllocationGuard(LongConsumer guard) {
        allocationGuard = guard;
    }

    @TruffleBoundary
    void reserve(long bytes) {
        if (allocationGuard != null) {
            allocationGuard.accept(bytes);
        }
    }

    public int exitCode() {
        return exitCode;
    }

    public void setExitCode(int code) {
        exitCode = code;
    }

    public GuestThread mainThread() {
        return mainThread;
    }

    public synchronized GuestThread newThread() {
        if (threadCount > 0) {
            singleThreaded.invalidate();
        }
        GuestThread thread = new GuestThread(++threadCount);
        guestThreads.add(thread);
        return thread;
    }

    /** Forgets a thread that has ended, and lets go of what it held. */
    public synchronized void endThread(GuestThread thread) {
        guestThreads.remove(thread);
        for (Object held : thread.pinned()) {
            observer.replace(null, 0, held, null);
        }
        for (Object held : thread.statics().values()) {
            observer.replace(null, 0, held, null);
        }
    }

    /** The threads that have not ended. */
    public synchronized List<GuestThread> liveThreads() {
        return new ArrayList<>(guestThreads);
    }

    /** Says which guest thread the calling Java thread runs from now on. */
    public void switchTo(GuestThread thread) {
        if (Thread.currentThread() == host) {
            running = thread;
        } else {
            attached.set(thread);
        }
    }

    public GuestThread currentThread() {
        if (singleThreaded.isValid()) {
            return mainThread;
        }
        return Thread.currentThread() == host ? running : attachedThread();
    }

    @TruffleBoundary
    private GuestThread attachedThread() {
        return attached.get();
    }

    /** Keeps an object reachable while only Java code on this thread holds it. */
    @TruffleBoundary
    public void pin(Object value) {
        currentThread().pinned().add(value);
    }

    /** Lets go of the object that this thread pinned last. The observer hears of it with a null container. */
    @TruffleBoundary
    public void unpin() {
        observer.replace(null, 0, currentThread().pinned().removeLast(), null);
    }

    /** A type's statics, created zeroed on first use; this does not initialize them. */
    @TruffleBoundary
    public Statics statics(StaticsLayout layout) {
        Statics found;
        synchronized (statics) {
            while (statics.size() <= layout.id()) {
                statics.add(null);
            }
            found = statics.get(layout.id());
            if (found != null) {
                return found;
            }
            found = new Statics(this, layout);
            statics.set(layout.id(), found);
        }
        program.announce(found.storage());
        return found;
    }

    /** This thread's record of a type's {@code [ThreadStatic]} fields. */
    @TruffleBoundary
    public Object threadStatics(StaticsLayout layout) {
        Map<StaticsLayout, Object> own = currentThread().statics();
        Object storage = own.get(layout);
        if (storage == null) {
            storage = layout.perThread().allocate();
            own.put(layout, storage);
            program.announce(storage);
        }
        return storage;
    }

    /** Gives everything that is held outside the threads: statics, Type objects and remembered failures. */
    void forEachGlobal(Consumer<Object> action) {
        for (Statics each : statics) {
            if (each != null) {
                action.accept(each.storage());
                action.accept(each.failure());
            }
        }
        typeObjects.values().forEach(action);
    }

    /** A variable's value, unobserved; for a struct, a copy. */
    @TruffleBoundary
    public Object load(Container container, int slot) {
        Layout struct = container.slot(slot).struct();
        return struct == null ? container.get(slot) : struct.copy(container.get(slot));
    }

    /** Assigns a variable in one step, a struct in place. The observer hears only of the references that change. */
    @TruffleBoundary
    public void store(Container container, int slot, Object value) {
        Slot description = container.slot(slot);
        if (description.struct() != null) {
            storeFields((Slots) container.get(slot), (Slots) value);
        } else if (description.kind() == Kind.OBJECT) {
            Object old = container.get(slot);
            container.set(slot, value);
            observer.replace(container, slot, old, value);
        } else {
            container.set(slot, value);
        }
    }

    /** Like {@link #store}, for a struct that may belong to no variable. */
    @TruffleBoundary
    public void storeFields(Slots target, Slots value) {
        for (int i = 0; i < target.size(); i++) {
            store(target, i, value.get(i));
        }
    }

    /** The one {@code System.Type} object for a type. */
    @TruffleBoundary
    public Object typeObject(RuntimeType type) {
        Object known = typeObjects.get(type);
        if (known == null) {
            Object made = program.callLibrary("System.Type", "Of", type);
            known = Objects.requireNonNullElse(typeObjects.putIfAbsent(type, made), made);
        }
        return known;
    }

    /** An object's default hash code. In an observed program it is the same on every run. */
    @TruffleBoundary
    public int identityHash(Object object) {
        if (!program.mode().observed() || object instanceof String) {
            return (object instanceof String text ? text.hashCode() : System.identityHashCode(object)) & 0x3FFFFFF;
        }
        synchronized (hashes) {
            return hashes.computeIfAbsent(object, _ -> (++lastHash * 0x9E3779B1) >>> 6);
        }
    }

    /** Standard input. Pending output is flushed first, so that a prompt shows. */
    @TruffleBoundary
    public Reader input() {
        collector.offerTurn();
        flush();
        return input;
    }

    @TruffleBoundary
    public void write(String text) {
        threads.beforeOutput(this);
        observer.output(text);
        try {
            out.write(text);
        } catch (IOException closed) {
            throw outputClosed();
        }
    }

    @TruffleBoundary
    public void writeError(String text) {
        threads.beforeOutput(this);
        flush();
        try {
            err.write(text);
            err.flush();
        } catch (IOException closed) {
            throw outputClosed();
        }
    }

    @TruffleBoundary
    public void flush() {
        try {
            out.flush();
        } catch (IOException closed) {
            throw outputClosed();
        }
    }

    /** Nobody is reading any more, as after {@code | head}, so the run ends quietly. */
    private static Halt outputClosed() {
        return new Halt(new Outcome(Outcome.Status.STOPPED, 0, ""));
    }
}
