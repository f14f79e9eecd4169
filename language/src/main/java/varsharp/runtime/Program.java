package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import varsharp.api.Outcome;
import varsharp.api.Span;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;

/** A checked program that is ready to run. Its monitor guards the symbols and the lowering, which are both lazy. */
public final class Program {
    private final TypeTable table;
    private final MethodSymbol entryPoint;
    private final Mode mode;
    private final Shapes shapes;
    private final IdentityHashMap<TypeSymbol, RuntimeType> types = new IdentityHashMap<>();
    private final IdentityHashMap<MethodSymbol, Selector> selectors = new IdentityHashMap<>();
    private final RuntimeType stringType;
    private Linker linker;
    private int staticsCount;
    private Consumer<Outcome> overflowExit;
    private volatile long buildingSince;
    private volatile long builtNanos;

    /** A program that is not observed runs once, so its compiled code treats the execution as a constant. */
    @CompilationFinal
    private Execution onlyExecution;

    private Execution execution;

    public Program(TruffleLanguage<?> language, TypeTable table, MethodSymbol entryPoint, Mode mode) {
        this.table = table;
        this.entryPoint = entryPoint;
        this.mode = mode;
        this.shapes = new Shapes(language, mode.observed());
        this.stringType = type(table.stringType());
    }

    public void link(Linker code) {
        linker = code;
    }

    Linker linker() {
        return linker;
    }

    /** Use it while synchronized on the program. */
    public TypeTable table() {
        return table;
    }

    public MethodSymbol entryPoint() {
        return entryPoint;
    }

    public Mode mode() {
        return mode;
    }

    /** Like {@link System#nanoTime()}, but it stands still while code is being built, which .NET does ahead of time. */
    public long runningNanoTime() {
        long built = builtNanos;
        long since = buildingSince;
        return (since != 0 ? since : System.nanoTime()) - built;
    }

    synchronized RootCallTarget build(Supplier<RootNode> lowering) {
        if (buildingSince != 0) {
            return lowering.get().getCallTarget();
        }
        long start = System.nanoTime();
        buildingSince = start;
        try {
            return lowering.get().getCallTarget();
        } finally {
            long total = builtNanos + System.nanoTime() - start;
            buildingSince = 0;
            builtNanos = total;
        }
    }

    public Shapes shapes() {
        return shapes;
    }

    public Execution execution() {
        return mode.observed() ? execution : onlyExecution;
    }

    int nextStaticsId() {
        return staticsCount++;
    }

    @TruffleBoundary
    public synchronized RuntimeType type(TypeSymbol symbol) {
        TypeSymbol erased = symbol.erased();
        RuntimeType type = types.get(erased);
        if (type == null) {
            type = new RuntimeType(this, erased);
            types.put(erased, type);
        }
        return type;
    }

    @TruffleBoundary
    public synchronized RuntimeType libraryType(String qualifiedName) {
        return type(table.library(qualifiedName));
    }

    @TruffleBoundary
    public synchronized RuntimeType special(SpecialType special) {
        return type(table.special(special));
    }

    @TruffleBoundary
    public synchronized RuntimeType arrayOf(RuntimeType element) {
        return type(table.array(element.symbol()));
    }

    /** The run-time type of a reference that is not null. */
    public RuntimeType typeOf(Object reference) {
        return reference instanceof HeapObject object ? object.type() : stringType;
    }

    @TruffleBoundary
    public synchronized Function function(MethodSymbol method) {
        return linker.function(method);
    }

    public synchronized Selector selector(MethodSymbol method) {
        Selector selector = selectors.get(method);
        if (selector == null) {
            selector = new Selector(method, selectors.size());
            selectors.put(method, selector);
        }
        return selector;
    }

    /** Tells the observer of a container that Java code has made. */
    public void announce(Object made) {
        if (mode.observed() && made instanceof Container container) {
            execution.observer().allocate(container, null);
        }
    }

    /** A zeroed one-dimensional array. */
    @TruffleBoundary
    public ArrayObject newArray(RuntimeType arrayType, int length) {
        ArrayObject array = ArrayObject.allocate(arrayType, length, null);
        announce(array);
        return array;
    }

    /** The fields of a struct value, a boxed struct or an object, each as an {@code object}. */
    @TruffleBoundary
    public Object[] fieldValues(Object value) {
        HeapObject holder = (HeapObject) (value instanceof Box box ? box.value() : value);
        Layout layout = holder.type().layout();
        Object[] fields = new Object[layout.size()];
        for (int i = 0; i < fields.length; i++) {
            RuntimeType type = layout.slot(i).type();
            fields[i] = type.box(layout.slot(i).get(holder));
            if (type.isValueType()) {
                announce(fields[i]);
            }
        }
        return fields;
    }

    /** Calls a static method of the library, chosen by its name and number of parameters. */
    @TruffleBoundary
    public Object callLibrary(String typeName, String methodName, Object... arguments) {
        Function function;
        synchronized (this) {
            function = function(table.library(typeName).method(methodName, arguments.length));
        }
        return function.call(withReceiver(null, arguments));
    }

    @TruffleBoundary
    public Object invoke(DelegateObject delegate, Object... arguments) {
        return delegate.invokeEach(withReceiver(null, arguments));
    }

    /** Makes an object of a library class, with the constructor whose parameters take these references. */
    @TruffleBoundary
    public Object construct(String typeName, Object... arguments) {
        RuntimeType type = libraryType(typeName);
        Function constructor = constructor(type, arguments);
        Object made = type.layout().allocate();
        announce(made);
        constructor.call(withReceiver(made, arguments));
        return made;
    }

    private synchronized Function constructor(RuntimeType type, Object[] arguments) {
        for (MethodSymbol candidate : ((NamedType) type.symbol()).constructors()) {
            boolean fits = candidate.parameters().size() == arguments.length;
            for (int i = 0; fits && i < arguments.length; i++) {
                fits = typeOf(arguments[i])
                        .isSubtypeOf(type(candidate.parameters().get(i).type()));
            }
            if (fits) {
                return function(candidate);
            }
        }
        throw new IllegalArgumentException("no fitting constructor in " + type);
    }

    private static Object[] withReceiver(Object receiver, Object[] arguments) {
        Object[] all = new Object[arguments.length + 1];
        all[0] = receiver;
        System.arraycopy(arguments, 0, all, 1, arguments.length);
        return all;
    }

    /** Makes a library exception and chooses its handler; the caller throws the result. */
    @TruffleBoundary
    public Thrown raise(String typeName, Object... constructorArguments) {
        return Thrown.raise(execution, construct(typeName, constructorArguments), false);
    }

    /** What {@code Exception.StackTrace} gives. */
    @TruffleBoundary
    public synchronized String stackTrace(Object exception) {
        return execution.stackTraces().text(exception);
    }

    /** Runs Main and the threads that it starts, and flushes their output. */
    public Outcome run(Execution run) {
        if (execution != null && !mode.observed()) {
            throw new IllegalStateException("only an observed program can run again");
        }
        execution = run;
        onlyExecution = run;
        run.start(this);
        Outcome outcome;
        try {
            run.threads().runMain(run, new MainThread(this));
            outcome = Outcome.exit(run.exitCode());
        } catch (Halt halt) {
            outcome = halt.outcome();
        }
        try {
            run.flush();
        } catch (Halt closed) {
            return outcome.status() == Outcome.Status.EXIT ? closed.outcome() : outcome;
        }
        return outcome;
    }

    /** Runs a thread's code; an unhandled exception or a stack overflow comes out as a {@link Halt}. */
    public void runThread(Runnable code) {
        try {
            code.run();
        } catch (Thrown thrown) {
            throw new Halt(unhandled(thrown));
        } catch (Unwinding.Overflow overflow) {
            throw new Halt(overflowed(overflow.sites(), ""));
        } catch (StackOverflowError overflow) {
            throw new Halt(overflowed(List.of(), ""));
        }
    }

    private Outcome unhandled(Thrown thrown) {
        Span location = StackTraces.location(thrown.sites());
        execution.pin(thrown.exception());
        Object text = callLibrary("System.Runtime.CompilerServices.Failures", "Describe", thrown.exception());
        return new Outcome(Outcome.Status.THROWS, Outcome.ABORTED, "Unhandled exception. " + text + "\n", location);
    }

    /** Offers a way out of a stack overflow that is slow to unwind. It takes the outcome, and must end the process. */
    public void setOverflowExit(Consumer<Outcome> exit) {
        overflowExit = exit;
    }

    void abandonOverflow(List<CodeSite> innermost) {
        if (overflowExit != null) {
            overflowExit.accept(overflowed(innermost, "\n   ... and more calls"));
        }
    }

    private synchronized Outcome overflowed(List<CodeSite> sites, String rest) {
        String report = "Stack overflow.\n" + StackTraces.folded(sites) + rest + "\n";
        return new Outcome(Outcome.Status.STACK_OVERFLOW, Outcome.ABORTED, report, StackTraces.location(sites));
    }
}
