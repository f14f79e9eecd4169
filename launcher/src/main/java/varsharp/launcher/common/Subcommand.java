package varsharp.launcher.common;

import java.io.IOException;
import picocli.CommandLine.Option;

/** One of varsharp's commands. picocli fills in its options; it then runs on a thread with a large stack. */
public abstract class Subcommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 100,
            description = "Show this help.")
    boolean help;

    @Option(names = "--debug", order = 99, description = "Print the Java stack trace of a fault in varsharp.")
    boolean debug;

    /** Does the command's work and returns the exit status, or throws a {@link CommandException}. */
    public abstract int execute(Terminal terminal) throws IOException;

    public final boolean isDebugging() {
        return debug;
    }
}
