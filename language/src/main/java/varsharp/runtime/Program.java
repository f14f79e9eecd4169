package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.TruffleLanguage;
import java.util.List;
import varsharp.api.Outcome;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.TypeTable;

/** A checked program that is ready to run: what all its executions share. */
public final class Program {
    private final MethodSymbol entryPoint;
    private final List<MethodSymbol> moduleInitializers;
    private final Mode mode;
    private final SymbolLock lock = new SymbolLock();
    private final BuildClock clock = new BuildClock();
    private final Code code = new Code(lock, clock);
    private final StackOverflows overflows = new StackOverflows(lock);
    private final RuntimeTypes types;
    private final WorkMeter meter = new WorkMeter();

    /** A program that is not observed runs once, so its compiled code treats the execution as a constant. */
    @CompilationFinal
    private Execution onlyExecution;

    private Execution execution;

    public Program(
            TruffleLanguage<?> language,
            TypeTable table,
            MethodSymbol entryPoint,
            List<MethodSymbol> moduleInitializers,
            Mode mode) {
        this.moduleInitializers = moduleInitializers;
        this.entryPoint = entryPoint;
        this.mode = mode;
        this.types = new RuntimeTypes(table, new Shapes(language, mode.observed()), lock);
    }

    public MethodSymbol entryPoint() {
        return entryPoint;
    }

    /** What runs before the entry point. */
    List<MethodSymbol> moduleInitializers() {
        return moduleInitializers;
    }

    public Mode mode() {
        return mode;
    }

    public SymbolLock lock() {
        return lock;
    }

    public BuildClock clock() {
        return clock;
    }

    public WorkMeter meter() {
        return meter;
    }

    public Code code() {
        return code;
    }

    public StackOverflows overflows() {
        return overflows;
    }

    public RuntimeTypes types() {
        return types;
    }

    /** The one that is running, or ran last. */
    public Execution execution() {
        return mode.observed() ? execution : onlyExecution;
    }

    /** Runs Main and the threads that it starts, and flushes their output. */
    public Outcome run(Execution run) {
        if (execution != null && !mode.observed()) {
            throw new IllegalStateException("only an observed program can run again");
        }
        execution = run;
        onlyExecution = run;
        run.start(this);
        return new MainThread(run).runToEnd();
    }
}
