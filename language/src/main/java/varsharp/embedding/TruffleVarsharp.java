package varsharp.embedding;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import varsharp.api.Check;
import varsharp.api.EventKind;
import varsharp.api.Exploration;
import varsharp.api.InvalidOptionException;
import varsharp.api.Lifetimes;
import varsharp.api.Options;
import varsharp.api.Outcome;
import varsharp.api.RejectedException;
import varsharp.api.SourceEncodingException;
import varsharp.api.SourceFile;
import varsharp.api.Streams;
import varsharp.api.TraceSink;
import varsharp.api.Varsharp;
import varsharp.api.Why;
import varsharp.compiler.Compilation;
import varsharp.compiler.CompilerOptions;
import varsharp.scheduling.ScheduleChoice;
import varsharp.source.SourceDecoder;
import varsharp.symbols.Edition;

/** The API's implementation. Checking loads nothing of Truffle. */
public final class TruffleVarsharp implements Varsharp {
    @Override
    public SourceFile decode(String name, byte[] bytes, Charset charset) throws SourceEncodingException {
        return SourceDecoder.decode(name, bytes, charset);
    }

    @Override
    public Check check(List<SourceFile> sources, Options options) {
        return DeepStack.call(_ -> new Check(sources, compile(sources, options).diagnostics(), null));
    }

    @Override
    public Check explain(List<SourceFile> sources, Options options) {
        return DeepStack.call(_ -> {
            Compilation compilation = compile(sources, options);
            return new Check(sources, compilation.diagnostics(), compilation.explain());
        });
    }

    @Override
    public Outcome run(List<SourceFile> sources, Options options, Streams streams) throws RejectedException {
        return launch(sources, options, streams, true, Launch::run);
    }

    @Override
    public Outcome trace(
            List<SourceFile> sources, Options options, Streams streams, Set<EventKind> kinds, TraceSink sink)
            throws RejectedException {
        return launch(sources, options, streams, false, launch -> TracedRun.trace(launch, kinds, sink));
    }

    @Override
    public Lifetimes lifetimes(List<SourceFile> sources, Options options, Streams streams, Lifetimes.Query query)
            throws RejectedException {
        return launch(sources, options, streams, false, launch -> ChronicledRun.lifetimes(launch, query));
    }

    @Override
    public Why why(List<SourceFile> sources, Options options, Streams streams, Why.Query query)
            throws RejectedException {
        return launch(sources, options, streams, false, launch -> ChronicledRun.why(launch, query));
    }

    @Override
    public Exploration explore(
            List<SourceFile> sources, Options options, Streams streams, Consumer<Exploration.Progress> progress)
            throws RejectedException {
        CompilerOptions compiler = new CompilerOptions(options.languageVersion(), true, true, Edition.CURRENT);
        return launch(sources, options, streams, false, compiler, launch -> launch.explore(progress));
    }

    @Override
    public String runtimeName() {
        return Session.runtimeName();
    }

    private static Compilation compile(List<SourceFile> sources, Options options) {
        return Compilation.of(sources, new CompilerOptions(options.languageVersion(), false));
    }

    private static <T> T launch(
            List<SourceFile> sources, Options options, Streams streams, boolean usesJit, Function<Launch, T> work)
            throws RejectedException {
        String schedule = options.schedule();
        CompilerOptions compiler = new CompilerOptions(
                options.languageVersion(),
                true,
                ScheduleChoice.keepsAssertions(schedule),
                ScheduleChoice.edition(schedule, sources));
        return launch(sources, options, streams, usesJit, compiler, work);
    }

    /** Compiles while Truffle starts, and gives the work a context of its own, which ends with it. */
    private static <T> T launch(
            List<SourceFile> sources,
            Options options,
            Streams streams,
            boolean usesJit,
            CompilerOptions compiler,
            Function<Launch, T> work)
            throws RejectedException {
        return DeepStack.call(interrupt -> {
            try (Session session = Session.start(usesJit)) {
                Compilation compilation = compileToRun(sources, compiler);
                try (Launch launch = new Launch(session.enter(), compilation, options, streams, interrupt)) {
                    return work.apply(launch);
                }
            }
        });
    }

    private static Compilation compileToRun(List<SourceFile> sources, CompilerOptions compiler)
            throws RejectedException {
        Compilation compilation = Compilation.of(sources, compiler);
        if (compiler.edition() == Edition.V1 && compilation.hasErrors()) {
            // A mistake in the program comes first, and in today's words.
            compileToRun(sources, new CompilerOptions(compiler.languageVersion(), true));
            throw new InvalidOptionException(
                    "the schedule does not fit this program: it is a v1 schedule, and the program "
                            + "uses something that came after those; run explore for a new one");
        }
        if (compilation.hasErrors()) {
            throw new RejectedException(new Check(sources, compilation.diagnostics(), null));
        }
        return compilation;
    }
}
