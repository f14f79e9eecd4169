package varsharp.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import varsharp.api.Exploration;
import varsharp.api.Options;
import varsharp.api.Options.MemoryModel;
import varsharp.api.Outcome;
import varsharp.api.SourceFile;
import varsharp.compiler.Compilation;
import varsharp.compiler.CompilerOptions;
import varsharp.embedding.CSharpContext;
import varsharp.embedding.Session;
import varsharp.runtime.Execution;
import varsharp.runtime.Mode;
import varsharp.runtime.Observer;
import varsharp.runtime.Program;
import varsharp.scheduling.Hardware;
import varsharp.scheduling.Inspector;
import varsharp.scheduling.ScheduleChoice;
import varsharp.scheduling.ScheduleException;
import varsharp.scheduling.Scheduler;
import varsharp.scheduling.SourceFacts;
import varsharp.symbols.Edition;

/** One observed program in a context of its own, to be run under any policy. */
final class Bench implements AutoCloseable {
    private final Session session = Session.startWithoutJit(InputStream.nullInputStream());
    private final Compilation compilation;
    private final Options options;
    private final CSharpContext context;
    private final Program program;

    record Run(Outcome outcome, String output) {}

    Bench(String source) {
        this(source, MemoryModel.SC);
    }

    Bench(String source, MemoryModel model) {
        this(source, model, true);
    }

    /** A search keeps the assertions whether or not {@code DEBUG} is defined, and {@code run} does not. */
    Bench(String source, MemoryModel model, boolean keepsAssertions) {
        compilation = Compilation.of(
                List.of(new SourceFile("Program.cs", source)),
                new CompilerOptions(CompilerOptions.DEFAULT_LANGUAGE_VERSION, true, keepsAssertions, Edition.CURRENT));
        assertThat(compilation.hasErrors())
                .as("%s in%n%s", compilation.diagnostics(), source)
                .isFalse();
        options = Options.defaults().withMemoryModel(model);
        context = session.enter();
        program = context.load(compilation, new Mode(true, false));
    }

    Exploration explore(String... arguments) {
        return explorer(options.withArguments(List.of(arguments)), SourceFacts.of(compilation))
                .explore();
    }

    /** With one way of searching alone. */
    Exploration exploreBy(Function<Course, Search> search, int mostExecutions) {
        return explorer(options.withMaxExecutions(mostExecutions), SourceFacts.of(compilation))
                .explore(campaign -> campaign.runOnly(search), true);
    }

    /** With no reduction, no shortcuts and no knowledge of the source. */
    Exploration exploreExhaustively(int mostExecutions) {
        return explorer(options.withMaxExecutions(mostExecutions), SourceFacts.NONE)
                .explore(campaign -> campaign.runOnly(ExhaustiveSearch::new), false);
    }

    private Explorer explorer(Options chosen, SourceFacts facts) {
        return new Explorer(
                context.env(),
                program,
                new Explorer.Settings(chosen, facts, Reader.nullReader(), Program::run, _ -> {}));
    }

    Run replay(String schedule, boolean onContinuations) throws ScheduleException {
        return run(ScheduleChoice.replaying(schedule, compilation), onContinuations);
    }

    Run run(ScheduleChoice choice, boolean onContinuations) {
        Hardware hardware = Hardware.of(options);
        Scheduler scheduler =
                new Scheduler(context.env(), choice.newPolicy(hardware), Inspector.NONE, hardware, onContinuations);
        StringWriter out = new StringWriter();
        Outcome outcome = program.run(new Execution(
                List.of(),
                Reader.nullReader(),
                out,
                Writer.nullWriter(),
                scheduler,
                scheduler.memory(),
                Observer.NONE));
        return new Run(outcome, out.toString());
    }

    @Override
    public void close() {
        session.close();
    }
}
