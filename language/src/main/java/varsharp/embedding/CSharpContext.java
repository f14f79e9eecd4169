package varsharp.embedding;

import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.source.Source;
import java.io.Reader;
import java.util.Map;
import varsharp.api.Options;
import varsharp.api.SourceFile;
import varsharp.api.Streams;
import varsharp.compiler.Compilation;
import varsharp.lowering.Loader;
import varsharp.runtime.Execution;
import varsharp.runtime.Memory;
import varsharp.runtime.Mode;
import varsharp.runtime.Observer;
import varsharp.runtime.Program;
import varsharp.runtime.Threads;
import varsharp.scheduling.Hardware;
import varsharp.scheduling.ScheduleChoice;
import varsharp.scheduling.Scheduler;
import varsharp.threading.RealThreads;

/** What the programs of one polyglot context have in common: the language instance and the environment. */
public final class CSharpContext {
    private static final ContextReference<CSharpContext> REFERENCE = ContextReference.create(CSharpLanguage.class);

    private final CSharpLanguage language;
    private final Env env;
    private final Streams streams;

    CSharpContext(CSharpLanguage language, Env env) {
        this.language = language;
        this.env = env;
        this.streams = new Streams(env.in(), new UnbufferedWriter(env.out()), new UnbufferedWriter(env.err()));
    }

    /** The context that this thread has entered. */
    static CSharpContext current() {
        return REFERENCE.get(null);
    }

    /** Makes a checked program ready to run. One that looks at the collector is observed whatever is asked. */
    public Program load(Compilation compilation, Mode wanted) {
        return load(compilation, wanted, Map.of());
    }

    Program load(Compilation compilation, Mode wanted, Map<SourceFile, Source> knownSources) {
        Mode mode = Loader.needsObservation(compilation) ? new Mode(true, wanted.minimalClosures()) : wanted;
        return Loader.load(new NodeHost(language, knownSources), compilation, mode);
    }

    public Env env() {
        return env;
    }

    /** Standard input, as UTF-8. */
    public Reader input() {
        return new SafepointReader(streams.in());
    }

    /** Those of the polyglot context. */
    Streams streams() {
        return streams;
    }

    /** A run on real threads, or under the scheduler if the program is observed. */
    Execution newExecution(
            Program program, Options options, Reader in, Streams output, ScheduleChoice schedule, Observer observer) {
        Scheduler scheduler = program.mode().observed() ? new Scheduler(env, schedule, Hardware.of(options)) : null;
        Threads threads = scheduler == null ? new RealThreads(env) : scheduler;
        Memory memory = scheduler == null ? Memory.PLAIN : scheduler.memory();
        Execution execution =
                new Execution(options.arguments(), in, output.out(), output.err(), threads, memory, observer);
        execution.console().setTerminals(output.terminals());
        return execution;
    }
}
