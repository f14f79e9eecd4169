package varsharp.launcher.common;

import com.oracle.truffle.api.TruffleLanguage.Env;
import java.io.Reader;
import java.io.Writer;
import java.util.List;
import varsharp.compiler.Compilation;
import varsharp.embedding.CSharpContext;
import varsharp.embedding.Limits;
import varsharp.embedding.Supervisor;
import varsharp.runtime.Execution;
import varsharp.runtime.Mode;
import varsharp.runtime.Outcome;
import varsharp.runtime.Program;
import varsharp.scheduling.ScheduleChoice;

/** A checked program, with all that a command needs to run it under the user's limits. */
public final class Launch implements AutoCloseable {
    private final ProgramCommand command;
    private final Compilation compilation;
    private final Terminal terminal;
    private final CSharpContext context;
    private final Supervisor supervisor;
    private final ProgramOutput output;

    Launch(ProgramCommand command, Compilation compilation, Terminal terminal, CSharpContext context, Limits limits) {
        this.command = command;
        this.compilation = compilation;
        this.terminal = terminal;
        this.context = context;
        this.supervisor = new Supervisor(context.env(), limits);
        this.output = new ProgramOutput(terminal.out());
    }

    public Compilation compilation() {
        return compilation;
    }

    public Terminal terminal() {
        return terminal;
    }

    public List<String> arguments() {
        return command.programArguments();
    }

    public RunOptions options() {
        return command.options;
    }

    public SourceOptions sources() {
        return command.sources;
    }

    public Env env() {
        return context.env();
    }

    public Reader input() {
        return context.input();
    }

    public Writer output() {
        return output;
    }

    public Writer errors() {
        return terminal.err();
    }

    /** Makes the program ready to run. */
    public Program load(boolean observed) {
        return context.load(compilation, new Mode(observed, options().minimalClosures()));
    }

    /** A run that nobody watches, on the command's own streams. */
    public Execution newExecution(Program program, ScheduleChoice schedule) {
        return context.newExecution(
                program, arguments(), output, errors(), schedule, options().wordSize());
    }

    /** Runs the program once. A limit that is reached comes back as an outcome, so output can be finished. */
    public Outcome run(Program program, Execution execution) {
        return supervisor.run(program, execution);
    }

    /** Prints an outcome's report after all output so far, and returns the exit status. */
    public int finish(Outcome outcome) {
        terminal.flush();
        outcome.report().lines().map(TerminalText::escape).forEach(terminal.err()::println);
        return outcome.exitCode();
    }

    @Override
    public void close() {
        output.close();
        supervisor.close();
    }
}
