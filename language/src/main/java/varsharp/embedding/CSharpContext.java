package varsharp.embedding;

import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.source.Source;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import varsharp.compiler.Compilation;
import varsharp.lowering.Loader;
import varsharp.runtime.Execution;
import varsharp.runtime.Memory;
import varsharp.runtime.Mode;
import varsharp.runtime.Observer;
import varsharp.runtime.Program;
import varsharp.scheduling.ScheduleChoice;
import varsharp.scheduling.Scheduler;
import varsharp.source.SourceFile;
import varsharp.threading.RealThreads;

/** What the programs of one polyglot context have in common: the language instance and the environment. */
public final class CSharpContext {
    private static final ContextReference<CSharpContext> REFERENCE = ContextReference.create(CSharpLanguage.class);

    private final CSharpLanguage language;
    private final Env env;
    private final Reader input;

    CSharpContext(CSharpLanguage language, Env env) {
        this.language = language;
        this.env = env;
        this.input = new InputStreamReader(new InterruptibleInput(env.in()), StandardCharsets.UTF_8);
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
        return input;
    }

    /** A run that nobody watches: on real threads, or under the scheduler if the program is observed. */
    public Execution newExecution(
            Program program, List<String> arguments, Writer out, Writer err, ScheduleChoice schedule, int wordSize) {
        if (!program.mode().observed()) {
            return new Execution(arguments, input, out, err, new RealThreads(env), Memory.PLAIN, Observer.NONE);
        }
        Scheduler scheduler = Scheduler.create(env, schedule, wordSize);
        return new Execution(arguments, input, out, err, scheduler, scheduler.memory(), Observer.NONE);
    }
}
