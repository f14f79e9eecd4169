package varsharp.launcher;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import varsharp.launcher.common.CommandException;
import varsharp.launcher.common.ExitStatus;
import varsharp.launcher.common.OutputFailure;
import varsharp.launcher.common.Terminal;
import varsharp.launcher.common.TerminalText;

/** The entry point: runs one command and turns every way in which it can end into an exit status. */
public final class Main {
    private final List<String> arguments;
    private final Terminal terminal;
    private boolean debug;

    private Main(List<String> arguments, Terminal terminal) {
        this.arguments = arguments;
        this.terminal = terminal;
    }

    public static void main(String[] arguments) {
        System.exit(run(List.of(arguments), Terminal.system()));
    }

    /** Runs a command line in this process and returns its exit status. */
    public static int run(List<String> arguments, Terminal terminal) {
        return new Main(arguments, terminal).run();
    }

    private int run() {
        try {
            return executeAndFlush();
        } catch (IOException | RuntimeException | Error failure) {
            return report(failure);
        }
    }

    private int executeAndFlush() throws IOException {
        try {
            Arguments parsed = new Arguments(arguments);
            debug = parsed.asksForDebugging();
            return parsed.toCommand().execute(terminal);
        } finally {
            terminal.flush();
        }
    }

    private int report(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CommandException refusal) {
                terminal.tell(refusal.getMessage());
                return refusal.status();
            }
            if (cause instanceof OutputFailure output) {
                return reportOutputFailure(output);
            }
            if (cause instanceof OutOfMemoryError) {
                terminal.tell("out of memory; VARSHARP_OPTS=-Xmx8g lets varsharp use more");
                return ExitStatus.LIMIT;
            }
        }
        return reportFault(failure);
    }

    private int reportOutputFailure(OutputFailure failure) {
        if (failure.isClosedPipe()) {
            return ExitStatus.SUCCESS;
        }
        terminal.tell("cannot write standard output: " + failure.getCause().getMessage());
        return ExitStatus.USAGE;
    }

    private int reportFault(Throwable fault) {
        String summary = TerminalText.fit(fault.toString(), 200);
        terminal.tell("internal error: " + summary + (debug ? "" : " (--debug shows where)"));
        if (debug) {
            PrintWriter err = terminal.err();
            fault.printStackTrace(err);
            err.flush();
        }
        return ExitStatus.FAULT;
    }
}
