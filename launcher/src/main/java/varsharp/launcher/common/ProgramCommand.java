package varsharp.launcher.common;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Mixin;
import varsharp.api.Check;
import varsharp.api.InvalidOptionException;
import varsharp.api.Options;
import varsharp.api.RejectedException;
import varsharp.api.SourceFile;
import varsharp.api.Streams;
import varsharp.api.Varsharp;
import varsharp.launcher.check.DiagnosticPrinter;

/** A command that checks a program and, if it has no errors, runs it. */
public abstract class ProgramCommand extends Subcommand {
    @Mixin
    SourceOptions sources = new SourceOptions();

    @Mixin
    RunOptions options = new RunOptions();

    private List<String> programArguments = List.of();

    @Override
    public final boolean takeProgramArguments(List<String> arguments) {
        programArguments = arguments;
        return true;
    }

    @Override
    public final boolean takeFiles(List<String> files) {
        sources.setPaths(files);
        return true;
    }

    @Override
    public final int execute(Terminal terminal) throws IOException {
        Options chosen = adjust(options.applyTo(sources.options()).withArguments(programArguments));
        Varsharp varsharp = Varsharp.create();
        List<SourceFile> files = sources.readAll(varsharp, terminal);
        try (ProgramOutput output = new ProgramOutput(terminal.out())) {
            return run(
                    new Launch(varsharp, files, chosen, new Streams(terminal.in(), output, terminal.err()), terminal));
        } catch (RejectedException rejected) {
            return reject(rejected.check(), terminal);
        } catch (InvalidOptionException wrong) {
            throw CommandException.usage(wrong.getMessage());
        }
    }

    /** Adds the options that only this command has. */
    protected abstract Options adjust(Options common);

    /** The words that would give another command the same program. */
    protected final List<String> sourceArguments() {
        return sources.asArguments();
    }

    /** Prints the errors of a program that cannot run, and returns the exit status. */
    protected int reject(Check check, Terminal terminal) throws IOException {
        check.errors().forEach(new DiagnosticPrinter(terminal.err(), terminal.errHasColour())::print);
        return ExitStatus.of(check);
    }

    /** Runs the program and returns the exit status. */
    protected abstract int run(Launch launch) throws IOException, RejectedException;
}
