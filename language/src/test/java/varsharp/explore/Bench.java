package varsharp.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import varsharp.api.Exploration;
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
import varsharp.scheduling.Inspector;
import varsharp.scheduling.Policy;
import varsharp.scheduling.Schedule;
import varsharp.scheduling.ScheduleChoice;
import varsharp.scheduling.ScheduleException;
import varsharp.scheduling.Scheduler;

/** One observed program in a context of its own, to be run under any policy. */
final class Bench implements AutoCloseable {
    static final int WORD_SIZE = 32;

    private final Session session = Session.startWithoutJit(InputStream.nullInputStream());
    private final CSharpContext context;
    private final Program program;

    record Run(Outcome outcome, String output) {}

    Bench(String source) {
        Compilation compilation = Compilation.of(
                List.of(new SourceFile("Program.cs", source)),
                new CompilerOptions(CompilerOptions.DEFAULT_LANGUAGE_VERSION, true));
        assertThat(compilation.hasErrors())
                .as("%s in%n%s", compilation.diagnostics(), source)
                .isFalse();
        context = session.enter();
        program = context.load(compilation, new Mode(true, false));
    }

    Exploration explore() {
        Explorer.Settings settings =
                new Explorer.Settings(List.of(), Reader.nullReader(), WORD_SIZE, 0, Program::run, _ -> {});
        return new Explorer(context.env(), program, settings).explore();
    }

    Findings newFindings() {
        return new Findings(WORD_SIZE, Schedule.fingerprint(program), false);
    }

    Run replay(String schedule, boolean onContinuations) throws ScheduleException {
        return run(ScheduleChoice.replaying(schedule).newPolicy(WORD_SIZE), Inspector.NONE, onContinuations);
    }

    Run run(Policy policy, Inspector inspector, boolean onContinuations) {
        Scheduler scheduler = new Scheduler(context.env(), policy, inspector, WORD_SIZE, onContinuations);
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
