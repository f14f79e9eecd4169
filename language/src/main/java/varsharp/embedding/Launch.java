package varsharp.embedding;

import com.oracle.truffle.api.TruffleLanguage.Env;
import java.io.Reader;
import java.util.function.Consumer;
import varsharp.api.Cancellation;
import varsharp.api.Exploration;
import varsharp.api.InvalidOptionException;
import varsharp.api.Options;
import varsharp.api.Outcome;
import varsharp.api.Streams;
import varsharp.compiler.Compilation;
import varsharp.explore.Explorer;
import varsharp.library.culture.CultureNames;
import varsharp.runtime.Execution;
import varsharp.runtime.Mode;
import varsharp.runtime.Observer;
import varsharp.runtime.Program;
import varsharp.scheduling.ScheduleChoice;
import varsharp.scheduling.ScheduleException;
import varsharp.scheduling.SourceFacts;
import varsharp.trace.model.Vocabulary;

/** A checked program in a context, with all that is needed to run it. */
final class Launch implements AutoCloseable {
    private final CSharpContext context;
    private final Compilation compilation;
    private final Options options;
    private final Streams streams;
    private final Reader input;
    private final ScheduleChoice choice;
    private final Supervisor supervisor;

    /** Either the options' cancellation or {@code interrupt} stops a run. */
    Launch(CSharpContext context, Compilation compilation, Options options, Streams streams, Cancellation interrupt) {
        this.context = context;
        this.compilation = compilation;
        this.options = options;
        this.streams = streams;
        this.input = new SafepointReader(streams.in());
        requireCulture(options.culture());
        this.choice = choice(options, compilation);
        this.supervisor = new Supervisor(context.env(), options, interrupt);
    }

    private static void requireCulture(String name) {
        if (!name.isEmpty() && !CultureNames.isKnown(name)) {
            throw new InvalidOptionException("there is no culture '" + name + "'; give a name such as en-US or de");
        }
    }

    private static ScheduleChoice choice(Options options, Compilation compilation) {
        if (options.schedule() == null) {
            return options.seed() == null ? ScheduleChoice.standard() : ScheduleChoice.seeded(options.seed());
        }
        if (options.seed() != null) {
            throw new InvalidOptionException("give either a schedule or a seed, not both");
        }
        try {
            return ScheduleChoice.replaying(options.schedule(), compilation);
        } catch (ScheduleException wrong) {
            throw new InvalidOptionException(wrong.getMessage());
        }
    }

    Options options() {
        return options;
    }

    Env env() {
        return context.env();
    }

    Reader input() {
        return input;
    }

    Streams streams() {
        return streams;
    }

    Compilation compilation() {
        return compilation;
    }

    Vocabulary vocabulary(Program program) {
        return Vocabulary.of(
                program, compilation.userBodies(), compilation.sources().size() > 1);
    }

    Program load(boolean observed) {
        return context.load(compilation, new Mode(observed, options.closures() == Options.Closures.MINIMAL));
    }

    /** A run that nobody watches. */
    Outcome run() {
        Program program = load(options.schedule() != null || options.seed() != null);
        program.overflows().setExit(options.overflowExit());
        return run(program, input, streams, Observer.NONE);
    }

    Outcome run(Program program, Reader in, Streams out, Observer observer) {
        return supervise(program, context.newExecution(program, options, in, out, choice, observer));
    }

    private Outcome supervise(Program program, Execution execution) {
        execution.setCulture(options.culture());
        return supervisor.run(program, execution);
    }

    Exploration explore(Consumer<Exploration.Progress> progress) {
        Explorer.Settings settings =
                new Explorer.Settings(options, SourceFacts.of(compilation), input, this::supervise, progress);
        return new Explorer(env(), load(true), settings).explore();
    }

    @Override
    public void close() {
        supervisor.close();
    }
}
