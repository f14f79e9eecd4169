package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import java.io.Reader;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;

/** One run of a program. It only puts the parts together; each has its own class. */
public final class Execution implements Heap.Roots {
    private final List<String> arguments;
    private final Threads threads;
    private final Memory memory;
    private final Observer observer;
    private final Stores stores;
    private final Allocations allocations;
    private final StandardStreams console;
    private String culture = "";
    private volatile int exitCode;

    @CompilationFinal
    private Program program;

    @CompilationFinal
    private GuestThreads guests;

    @CompilationFinal
    private LibraryCalls library;

    @CompilationFinal
    private ExceptionFactory exceptions;

    @CompilationFinal
    private StaticsTable statics;

    @CompilationFinal
    private Identities identities;

    @CompilationFinal
    private Collector collector;

    @CompilationFinal
    private ThreadRunner runner;

    public Execution(
            List<String> arguments,
            Reader in,
            Writer out,
            Writer err,
            Threads threads,
            Memory memory,
            Observer observer) {
        this.arguments = arguments;
        this.threads = threads;
        this.memory = memory;
        this.observer = observer;
        this.stores = new Stores(observer);
        this.allocations = new Allocations(observer);
        this.console = new StandardStreams(
                in, out, err, observer, () -> collector.offerTurn(), () -> threads.beforeOutput(this));
    }

    /** Makes the parts that need the program, on the Java thread that runs its entry point. */
    void start(Program owner) {
        boolean observed = owner.mode().observed();
        program = owner;
        guests = new GuestThreads(observer);

        library = new LibraryCalls(owner.types(), owner.code(), allocations, observer);
        exceptions = new ExceptionFactory(library, guests, owner.lock(), observer);
        statics = new StaticsTable(
                owner.code(),
                guests,
                allocations,
                library,
                exceptions,
                observer,
                type -> threads.initialize(this, type),
                observed);
        identities = new Identities(library, observed);
        collector = new Collector(this, observer, guests, owner.code(), library, observed);
        runner = new ThreadRunner(guests, library, owner.overflows());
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

    public Stores stores() {
        return stores;
    }

    public StandardStreams console() {
        return console;
    }

    public GuestThreads guests() {
        return guests;
    }

    public Allocations allocations() {
        return allocations;
    }

    public LibraryCalls library() {
        return library;
    }

    public ExceptionFactory exceptions() {
        return exceptions;
    }

    public StaticsTable statics() {
        return statics;
    }

    public Identities identities() {
        return identities;
    }

    public Collector collector() {
        return collector;
    }

    public ThreadRunner runner() {
        return runner;
    }

    public GuestThread currentThread() {
        return guests.current();
    }

    /** The name of the culture that the program starts in; empty for the invariant one. */
    public String culture() {
        return culture;
    }

    public void setCulture(String name) {
        culture = name;
    }

    public int exitCode() {
        return exitCode;
    }

    public void setExitCode(int code) {
        exitCode = code;
    }

    /** The statics and {@code Type} objects, and each thread's thread statics, activations and pinned objects. */
    @Override
    public void forEachRoot(Consumer<Object> action) {
        statics.forEachRoot(action);
        identities.forEachRoot(action);
        for (GuestThread thread : guests.liveThreads()) {
            thread.statics().values().forEach(action);
            thread.activations().forEach(action);
            thread.pinned().forEach(action);
        }
    }
}
