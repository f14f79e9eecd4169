package varsharp.launcher.common;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Mixin;
import varsharp.compiler.Compilation;
import varsharp.compiler.CompilerOptions;
import varsharp.diagnostics.Diagnostic;
import varsharp.embedding.Limits;
import varsharp.embedding.Session;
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
        Limits limits = options.limits();
        options.validate();
        try (Session session = usesJit() ? Session.start(terminal.in()) : Session.startWithoutJit(terminal.in())) {
            Compilation compilation =
                    Compilation.of(sources.readAll(terminal), new CompilerOptions(sources.languageVersion(), true));
            if (compilation.hasErrors()) {
                return reject(compilation, terminal);
            }
            try (Launch launch = new Launch(this, compilation, terminal, session.enter(), limits)) {
                return run(launch);
            }
        }
    }

    /** False for the commands that watch each access. */
    protected boolean usesJit() {
        return false;
    }

    final List<String> programArguments() {
        return programArguments;
    }

    /** Prints the errors of a program that cannot run, and returns the exit status. */
    protected int reject(Compilation compilation, Terminal terminal) throws IOException {
        DiagnosticPrinter printer = new DiagnosticPrinter(terminal.err(), terminal.errHasColour());
        for (Diagnostic diagnostic : compilation.diagnostics()) {
            if (diagnostic.isError()) {
                printer.print(diagnostic);
            }
        }
        return compilation.hasUnsupported() ? ExitStatus.UNSUPPORTED : ExitStatus.COMPILE_ERRORS;
    }

    /** Runs a program that has no errors, inside the Truffle context, and returns the exit status. */
    protected abstract int run(Launch launch) throws IOException;
}
